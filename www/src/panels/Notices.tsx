import { restart } from "../store/address";
import { warnings } from "../store/link";
import { failure, overdue } from "../store/run";
import { IconButton } from "../ui/Icon";
import "./Notices.css";

/** What went wrong with the page itself, or with the link that opened it. */
export const Notices = () => (
  <>
    {failure.value && (
      <div class="notice failure">
        <p role="alert">{failure.value} What you typed is kept.</p>
        <button class="outlined compact" onClick={restart}>
          Try again
        </button>
      </div>
    )}
    {overdue.value && !failure.value && (
      <div class="notice">
        <p aria-live="polite">This is taking a long time. You can wait, or have the run made afresh.</p>
        <button class="outlined compact" onClick={restart}>
          Restart
        </button>
      </div>
    )}
    {warnings.value.length > 0 && (
      <div class="notice">
        <p role="alert">{warnings.value.join(" ")}</p>
        <IconButton icon="close" label="Dismiss" onClick={() => (warnings.value = [])} />
      </div>
    )}
  </>
);
