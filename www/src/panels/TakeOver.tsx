import type { Settings } from "nlstar-core";
import { openRun } from "../store/address";
import { embedded, field, warn } from "../store/link";
import type { Scene } from "../store/run";
import { problemOf } from "../worker/protocol";

const locked = field("locked");

function begin(exercise: Settings): void {
  openRun(exercise);
  warn(
    "You are the learner now, so the language is hidden until you finish. Your browser’s Back returns to the run.",
  );
}

/** Offered at a defect, since a student's paper may rightly have another row or another column. */
export function TakeOver({ scene: { run, step } }: { scene: Scene }) {
  const isDefect = step.kind === "not-closed" || step.kind === "not-consistent";
  if (!isDefect || step.index >= run.summary.playable || embedded.value || locked.value) return null;
  const takeOver = () =>
    run
      .slow(new AbortController().signal, (copy) => copy.takeOver(step.index))
      .then(begin, (error) => warn(problemOf(error).remark.message));
  return (
    <button
      class="compact"
      title="Any row or pair that shows the defect will do. Go on from this table as the learner."
      onClick={() => void takeOver()}
    >
      Mend it your way
    </button>
  );
}
