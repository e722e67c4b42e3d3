import { computed } from "@preact/signals";
import { cancelWork, relearn, currentRun, work } from "../store/run";
import { count } from "../ui/format";
import "./Progress.css";

export const isWorking = computed(() => work.value !== undefined);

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
          ? `Learning: ${count(counts.membership, "query", "queries")} so far`
          : "Learning…"}
    </p>
  );
}
