import { edit, settings } from "../store/link";
import { useQuery } from "../store/query";
import { core, reading } from "../store/run";
import { isScript } from "../store/script";
import { isAngluin } from "./Angluin";
import "./Options.css";
import { ANSWER_P, DEDUCTION, Pick, Switch, Whole } from "./settings";
import { ScriptSwitch, TestOptions } from "./TestOptions";

export function Options() {
  const choices = useQuery(() => core().choices(), []).value;
  const isMachine = ((isScript.value ? settings.value : reading.value)?.kind ?? "acceptor") !== "acceptor";
  const { given = [] } = settings.value;
  return (
    <div class="options-form">
      <fieldset>
        <legend>Language</legend>
        <Switch name="words" label="Words mode" about="Each run of letters is one symbol, as in login." />
        {isMachine && (
          <Switch
            name="full_names"
            label="Full names"
            about="Write long inputs and outputs out, in place of short forms."
          />
        )}
        {!isScript.value && (
          <div class="option">
            <label>
              Extra letters
              <input
                value={settings.value.alphabet}
                placeholder="such as c d"
                autocapitalize="off"
                autoCorrect="off"
                spellcheck={false}
                onInput={({ currentTarget }) => edit({ alphabet: currentTarget.value }, "typed")}
              />
            </label>
            <p>Letters of Σ that the expression does not use.</p>
          </div>
        )}
        <ScriptSwitch />
      </fieldset>
      <fieldset>
        <legend>Learning</legend>
        <Pick name="learner" label="Learner" from={choices?.learners ?? []} />
        {isAngluin(settings.value) && !isMachine && (
          <p class="soft">Without binders, prefix answers and deduction, nL* is exactly Angluin’s L*.</p>
        )}
        <Switch name="deduce" label={DEDUCTION.title} about={DEDUCTION.about} />
      </fieldset>
      <fieldset>
        <legend>Teaching</legend>
        {given.length > 0 && (
          <div class="option">
            <p>
              Your counterexamples come first: <span class="math">{given.join(", ")}</span>.
            </p>
            <button class="outlined compact" onClick={() => edit({ given: [] })}>
              Forget them
            </button>
          </div>
        )}
        <TestOptions methods={choices?.tests ?? []} />
        {!settings.value.tests && !isScript.value && (
          <>
            <Pick name="counterexamples" label="Counterexamples" from={choices?.strategies ?? []} />
            <div class="option">
              <div class="pair">
                <Whole name="slack" label="Slack" />
                <Whole name="seed" label="Seed" />
              </div>
              <p>How far past the shortest length a counterexample may go, and which random one comes.</p>
            </div>
          </>
        )}
        {!isMachine && <Switch name="prefix" label="Prefix answers" about={ANSWER_P.about} />}
      </fieldset>
    </div>
  );
}
