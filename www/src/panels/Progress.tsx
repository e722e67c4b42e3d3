import { computed } from "@preact/signals";
import type { Counts } from "nlstar-core";
import { edit } from "../store/link";
import { cancelWork, relearn, currentRun, work } from "../store/run";
import { isScript } from "../store/script";
import { count } from "../ui/format";
import "./Progress.css";

export const isWorking = computed(() => work.value !== undefined);

function soFar({ membership, tests, planned }: Counts): string {
  const queries = count(membership + tests, "query", "queries");
  return planned
    ? `Testing: ${queries} so far, ${count(planned, "test")} to go`
    : `Learning: ${queries} so far`;
}

/** From this hypothesis on, a long run of a function is suspected of having no end. */
const SUSPECT = 2;
/** So few hypotheses are quickly learned again, and show how the run goes. */
const FIRST = 4;

export function Progress() {
  const { counts, stopped } = work.value ?? {};
  const hypotheses = isScript.value ? (counts?.equivalence ?? 0) : 0;
  return (
    <p class="remark note progress">
      {!stopped && <progress aria-label="Learning" />}
      <button class="outlined compact" onClick={stopped ? relearn : cancelWork}>
        {stopped ? "Learn it after all" : "Cancel"}
      </button>
      {stopped
        ? `Cancelled.${currentRun.value ? " The earlier run is still on screen." : ""}`
        : counts
          ? soFar(counts)
          : "Learning…"}
      {hypotheses >= SUSPECT && (
        <>
          <span>
            {count(hypotheses, "hypothesis", "hypotheses")} so far. If the language is not regular, there is
            no last one.
          </span>
          <button class="outlined compact" onClick={() => edit({ until: Math.min(hypotheses, FIRST) })}>
            Show the first steps
          </button>
        </>
      )}
    </p>
  );
}
