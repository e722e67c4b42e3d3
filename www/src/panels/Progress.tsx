import { computed } from "@preact/signals";
import type { Counts } from "nlstar-core";
import { cancelWork, relearn, currentRun, work } from "../store/run";
import { count } from "../ui/format";
import "./Progress.css";

export const isWorking = computed(() => work.value !== undefined);

function soFar({ membership, tests, planned }: Counts): string {
  const queries = count(membership + tests, "query", "queries");
  return planned
    ? `Testing: ${queries} so far, ${count(planned, "test")} to go`
    : `Learning: ${queries} so far`;
}

export function Progress() {
  const { counts, stopped } = work.value ?? {};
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
    </p>
  );
}
