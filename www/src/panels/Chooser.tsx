import { update } from "../store/link";
import type { Scene } from "../store/run";
import { shown, working } from "../store/shown";
import { Indexed } from "../ui/Text";
import "./Chooser.css";

/** More hypotheses than this are chosen from a list. */
const CHIPS = 4;

/** Picks the automaton on screen: a hypothesis made so far, or the target. */
export function Chooser({ scene: { run, step } }: { scene: Scene }) {
  const latest = step.hypotheses;
  const chosen = typeof shown.value === "object" && !working.value ? shown.value.hypothesis : undefined;
  const onTarget = shown.value === "target";
  const isBetween = step.working && run.settings.mode === "watch";
  const choose = (hypothesis: number) =>
    update({ show: hypothesis === latest && !isBetween ? undefined : { hypothesis }, focus: undefined });
  const numbers = Array.from({ length: latest }, (_, index) => index + 1);
  return (
    <div class="chooser" role="group" aria-label="Automaton shown">
      {latest > CHIPS ? (
        <select
          aria-label="Hypothesis shown"
          value={chosen ?? ""}
          onChange={({ currentTarget }) => choose(Number(currentTarget.value))}
        >
          <option value="" hidden>
            H…
          </option>
          {numbers.map((number) => (
            <option key={number} value={number}>
              H{number}
            </option>
          ))}
        </select>
      ) : (
        numbers.map((number) => (
          <button
            key={number}
            class="compact"
            aria-label={`H${number}`}
            aria-pressed={number === chosen}
            onClick={() => choose(number)}
          >
            <Indexed letter="H" index={number} />
          </button>
        ))
      )}
      {isBetween && (
        <button class="compact" aria-pressed={working.value} onClick={() => update({ show: undefined })}>
          So far
        </button>
      )}
      {run.summary.target && (
        <button
          class="compact"
          aria-pressed={onTarget}
          onClick={() => update({ show: onTarget ? undefined : "target", focus: undefined })}
        >
          Target
        </button>
      )}
    </div>
  );
}
