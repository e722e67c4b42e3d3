import type { Sample } from "nlstar-core";
import { Word } from "../ui/Text";
import "./Samples.css";

/** Words that are a click away from being tried. */
export const Samples = ({
  label,
  words,
  onPick,
}: {
  label: string;
  words: Sample[];
  onPick: (typed: string) => void;
}) => (
  <div class="samples" role="group" aria-label={label}>
    <span>{label}</span>
    <div>
      {words.map(({ tokens, typed }) => (
        <button key={typed} class="outlined compact" onClick={() => onPick(typed)}>
          <Word tokens={tokens} most={40} />
        </button>
      ))}
      {words.length === 0 && <span class="soft">none</span>}
    </div>
  </div>
);
