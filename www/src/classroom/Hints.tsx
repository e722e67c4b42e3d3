import type { Hint } from "nlstar-core";
import { Prose } from "../ui/Text";
import { useKeys } from "./keys";
import { dismiss, play } from "./moves";

/** Asks for the next stage of help, or brings the last one back from under an objection. */
export function HintButton({ hint, onAsk }: { hint?: Hint; onAsk?: () => void }) {
  const ask = () => {
    onAsk?.();
    dismiss();
    if (!hint?.solution) play("hint");
  };
  useKeys({ h: ask });
  return (
    <button aria-keyshortcuts="H" title="Hint (H)" onClick={ask}>
      Hint
    </button>
  );
}

export const Advice = ({ hint: { stage, text, solution } }: { hint: Hint }) => (
  <p class="hint">
    <b>Hint {stage} of 3</b> <Prose text={text} />{" "}
    {solution && (
      <button class="outlined compact" onClick={() => play(solution)}>
        Do it for me
      </button>
    )}
  </p>
);
