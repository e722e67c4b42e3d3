// The lesson in which a person takes neither side, but chooses how hard a hypothesis is tested.
import type { Lesson, Summary } from "nlstar-core";
import { useRef } from "preact/hooks";
import { Steps } from "../screens/Watch";
import { openRun } from "../store/address";
import { embedded, LAST_STEP, settings } from "../store/link";
import { currentRun } from "../store/run";
import { count } from "../ui/format";
import "./Testing.css";

const EXTRA_STATES = [0, 1, 2, 3, 4, 5, 6];

const isRight = ({ rounds, target }: Summary) => rounds.at(-1)?.states === target?.states;
const cost = ({ counts }: Summary) => count(counts.membership + counts.tests, "word");

function verdict(extra: number, tried: Map<number, Summary>): string {
  const [own, below] = [tried.get(extra), tried.get(extra - 1)];
  if (!own) return "";
  if (!isRight(own))
    return `The lock stayed shut: no test has a middle of more than ${count(extra + 1, "symbol")}.`;
  if (!below || isRight(below)) return "The lock is learned. Would a smaller K have done?";
  return `Done: ${extra} is the least K, since a middle of ${extra + 1} symbols holds the whole code. Nobody could have known that beforehand.`;
}

export function Testing({ lesson, number, of }: { lesson: Lesson; number: number; of: number }) {
  const tried = useRef(new Map<number, Summary>()).current;
  const run = currentRun.value;
  if (run?.summary.tested && run.settings.expression === lesson.settings.expression)
    tried.set(run.settings.extra ?? 2, run.summary);
  const chosen = settings.value.extra ?? 2;
  return (
    <>
      <section class="brief" aria-label="Exercise">
        <div class="brief-title">
          <h2>{lesson.title}</h2>
          {!embedded.value && (
            <span class="soft">
              Be the tester · exercise {number} of {of}
            </span>
          )}
        </div>
        <p class="lesson">
          {lesson.text} <strong>Your goal: {lesson.goal}</strong>
        </p>
        <div class="extra-states" role="group" aria-label="Extra states">
          {EXTRA_STATES.map((extra) => {
            const summary = tried.get(extra);
            return (
              <button
                key={extra}
                class={`outlined ${summary ? (isRight(summary) ? "right" : "wrong") : ""}`}
                aria-pressed={extra === chosen}
                onClick={() => openRun({ ...lesson.settings, extra }, LAST_STEP, lesson.id)}
              >
                K = {extra}
                <small>{summary ? `${isRight(summary) ? "✓" : "✗"} ${cost(summary)}` : "not tried"}</small>
              </button>
            );
          })}
          <p aria-live="polite">{verdict(chosen, tried)}</p>
        </div>
      </section>
      <Steps />
    </>
  );
}
