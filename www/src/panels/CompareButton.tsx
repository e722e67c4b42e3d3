import { computed } from "@preact/signals";
import { navigate } from "../store/address";
import { comparing, opened, settings } from "../store/link";
import { playing } from "../store/player";
import { isScript } from "../store/script";

/** An exercise may conceal its expression, or have none. Nor has a function. */
const offered = computed(() => settings.value.mode === "watch" && (!isScript.value || comparing.value));

function toggle(): void {
  playing.value = false;
  navigate({ view: comparing.peek() ? "run" : "lab", lesson: "" });
}

/** The only part of the lab that the first screen loads. */
export const CompareButton = () =>
  offered.value ? (
    <button
      aria-pressed={comparing.value}
      disabled={!opened.value}
      title="Compare learners and teachers"
      onClick={toggle}
    >
      Compare
    </button>
  ) : null;
