// Choosing the teacher's counterexamples.
import type { Problem } from "nlstar-core";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { navigate } from "../store/address";
import { field } from "../store/link";
import type { Scene } from "../store/run";
import { Field } from "../ui/Field";
import { Popover } from "../ui/Popover";
import { RemarkLine } from "../ui/Remark";
import { Indexed } from "../ui/Text";
import { plainProblem, problemOf } from "../worker/protocol";
import "./Given.css";

const locked = field("locked");

/** Goes to the same step of the run with these given words. */
function runWith({ run, step }: Scene, given: string[]): void {
  navigate({ settings: { ...run.settings, given }, step: step.index, show: undefined, focus: undefined });
}

function Form({ scene, close }: { scene: Scene; close: () => void }) {
  const { run, step } = scene;
  const area = useRef<HTMLTextAreaElement>(null);
  const [text, setText] = useState("");
  const [problem, setProblem] = useState<Problem>();
  useLayoutEffect(() => area.current?.focus(), []);
  const type = (text: string) => {
    setText(text);
    setProblem(undefined);
  };
  const use = (given: string[]) => {
    close();
    runWith(scene, given);
  };
  const submit = () =>
    text.trim() && run.quick.give(step.hypotheses, text).then(use, (error) => setProblem(problemOf(error)));
  const given = run.settings.given ?? [];
  return (
    <>
      <p>
        Type a word on which <Indexed letter="H" index={step.hypotheses} /> is wrong. The run goes on from it.
      </p>
      <div class="given-row">
        <Field
          label="Counterexample"
          area={area}
          value={text}
          placeholder="A word, or ε"
          invalid={problem !== undefined}
          place={problem?.remark.place}
          onInput={type}
          onEnter={() => void submit()}
        >
          <button
            class="math"
            aria-label="Insert ε"
            title="Insert the empty word"
            onClick={() => type(`${text}ε`)}
          >
            ε
          </button>
        </Field>
        <button class="primary" aria-disabled={!text.trim()} onClick={() => void submit()}>
          Use it
        </button>
      </div>
      {problem && <RemarkLine kind="error" remark={problem.remark} onMend={(mend) => type(mend.text)} />}
      {given.length >= step.hypotheses && (
        <button class="outlined compact" onClick={() => use(given.slice(0, step.hypotheses - 1))}>
          Let the teacher choose
        </button>
      )}
    </>
  );
}

/** Offered where the teacher replies to a hypothesis with a word, or could not. */
export function AnotherCounterexample({ scene }: { scene: Scene }) {
  const { kind, index } = scene.step;
  if (locked.value || (kind !== "counterexample" && (kind !== "waiting" || scene.run.settings.until)))
    return null;
  return (
    <Popover key={index} label="Choose another" class="given">
      {(close) => <Form scene={scene} close={close} />}
    </Popover>
  );
}

/** Says that a function's run was cut short on request. */
function Cut({ scene: { run, step } }: { scene: Scene }) {
  const { settings, summary } = run;
  if (settings.until === undefined || !summary.tested || summary.rounds.at(-1)?.accepted) return null;
  const message = `This run stops at hypothesis ${summary.rounds.length}, before it is tested.`;
  const goOn = () => navigate({ settings: { ...settings, until: undefined }, step: step.index });
  return (
    <RemarkLine kind="note" remark={plainProblem(message).remark}>
      {!locked.value && (
        <button class="outlined compact" onClick={goOn}>
          Learn on
        </button>
      )}
    </RemarkLine>
  );
}

/** Why the run stops early, or ends without a given word. */
export function Unused({ scene }: { scene: Scene }) {
  const { summary, settings } = scene.run;
  if (!summary.unused) return <Cut scene={scene} />;
  const { index, problem } = summary.unused;
  return (
    <RemarkLine kind="error" remark={problem.remark}>
      {!locked.value && (
        <button class="outlined compact" onClick={() => runWith(scene, settings.given!.slice(0, index))}>
          Let the teacher choose
        </button>
      )}
    </RemarkLine>
  );
}
