import type { Reading } from "nlstar-core";
import { Explained, Formula, symbolList, Word } from "../ui/Text";

const LETTERS_SHOWN = 12;

export const Letters = ({ letters }: Pick<Reading, "letters">) => (
  <span class="math">
    <Explained term="Σ" /> ={" "}
    {letters.length === 0 ? "∅" : ["{", <Word tokens={symbolList(letters)} most={2 * LETTERS_SHOWN} />, "}"]}
  </span>
);

export function ReadsAs({ reading: { tokens, letters }, depth }: { reading: Reading; depth?: number }) {
  return (
    <p class="reads-as">
      <span title={depth ? "A name is shown as the level of its binder: 1 for the outermost." : undefined}>
        <span class="soft">reads as </span>
        <Formula tokens={tokens} />
      </span>
      <Letters letters={letters} />
      {!!depth && (
        <span>
          <Explained term="depth" /> {depth}
        </span>
      )}
    </p>
  );
}
