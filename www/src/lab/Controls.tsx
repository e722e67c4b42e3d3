import type { Measure } from "nlstar-core";
import { ANSWER_P, DEDUCTION, Pick, Switch, Whole } from "../panels/settings";
import { openRun } from "../store/address";
import { field, settings, update } from "../store/link";
import { useQuery } from "../store/query";
import { core, problem } from "../store/run";
import { count } from "../ui/format";
import { Icon } from "../ui/Icon";
import { Glossary } from "./Glossary";
import { FACTORS, isOpen, obstacle, start, stop, subjectOf, work } from "./study";
import { MEASURES, type StudyView } from "./view";

export const measure = field("measure");

export function Controls({ view }: { view?: StudyView }) {
  const choices = useQuery(() => core().choices(), []).value;
  const watch = () => {
    // Of a random teacher's seeds, the charts show the median one.
    const current = view?.study.subject === subjectOf(settings.value);
    openRun((current && view.trial().row?.settings) || settings.value);
  };
  return (
    <div class="controls">
      <div role="group" aria-label="What the charts show">
        <div class="option">
          <label for="measure">Count</label>
          <select
            id="measure"
            value={measure.value}
            onChange={({ currentTarget }) => update({ measure: currentTarget.value as Measure })}
          >
            {Object.entries(MEASURES).map(([name, { title }]) => (
              <option key={name} value={name}>
                {title}
              </option>
            ))}
          </select>
        </div>
        <Pick name="learner" label="Learner" from={choices?.learners ?? []} />
        <Pick name="counterexamples" label="Counterexamples" from={choices?.strategies ?? []} />
        {view?.hasP !== false && <Switch name="prefix" label={ANSWER_P.title} about={ANSWER_P.about} />}
        <button class="outlined" onClick={watch}>
          <Icon name="play" />
          Watch this run
        </button>
      </div>
      <div role="group" aria-label="Settings of all runs">
        <Switch name="deduce" label={DEDUCTION.title} about={DEDUCTION.about} />
        <div class="option">
          <Whole name="slack" label="Slack" />
        </div>
        <div class="option">
          <Whole name="seed" label="Seed" />
        </div>
        {choices && <Glossary {...choices} />}
      </div>
    </div>
  );
}

/** How far the study has come. Only its end is announced, not each row. */
export function Status({ view }: { view?: StudyView }) {
  const current = view?.study.subject === subjectOf(settings.value) ? view : undefined;
  const trials = current?.study.trials ?? [];
  const done = trials.filter((trial) => !isOpen(trial)).length;
  const refused = trials.filter(({ refusal }) => refusal).length;
  const finished = current && done === trials.length;
  const { trial, queries } = work.value ?? {};
  const share = current ? `${done} of ${count(trials.length, "run")}` : "";
  const earlier = view && !current ? " The earlier results are still on screen." : "";

  let outcome: string;
  if (finished) outcome = `${count(done, "run")} compared${refused ? `, ${refused} refused` : ""}.`;
  else if (work.value) outcome = "";
  // A fault of the expression is told under its field.
  else if (obstacle.value) outcome = (problem.value ? "Nothing to compare." : obstacle.value) + earlier;
  else outcome = `Cancelled${share && ` after ${share}`}.${earlier}`;

  const running = !finished && work.value;
  return (
    <div class="remark note progress lab-status">
      {running && (
        <progress aria-label="Runs finished" {...(current && { value: done, max: trials.length })} />
      )}
      {!finished && !(obstacle.value && problem.value) && (
        <button class="outlined compact" onClick={running ? stop : start}>
          {running ? "Cancel" : "Resume"}
        </button>
      )}
      <span>
        <span role="status">{outcome}</span>
        {running && current && (
          <span>
            {share}
            {trial && `. Now ${current.describe(FACTORS, trial.settings)}`}
            {queries !== undefined && `: ${count(queries, "query", "queries")}`}
          </span>
        )}
      </span>
    </div>
  );
}
