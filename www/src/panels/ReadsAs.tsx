import type { Reading } from "nlstar-core";
import { fileNameOf } from "../store/file";
import { Explained, Formula, plain, symbolList, Word } from "../ui/Text";

const LETTERS_SHOWN = 12;
/** A machine’s inputs are not listed past so many characters. The table and the legend have them. */
const INPUTS_WIDTH = 50;

export const Letters = ({ letters }: Pick<Reading, "letters">) => (
  <span class="math">
    <Explained term="Σ" /> ={" "}
    {letters.length === 0 ? "∅" : ["{", <Word tokens={symbolList(letters)} most={2 * LETTERS_SHOWN} />, "}"]}
  </span>
);

interface Props {
  reading: Reading;
  /** The text that was read, by which a file's name is found. */
  text?: string;
}

/** An expression's canonical form, or a name for a file's automaton, which has none. */
export const Named = ({ reading: { tokens, file }, text = "" }: Props) =>
  file && tokens.length === 0 ? (
    <span>{fileNameOf(text) ?? `${file.format} file`}</span>
  ) : (
    <Formula tokens={tokens} />
  );

export function ReadsAs({ reading, text = "", depth }: Props & { depth?: number }) {
  const { tokens, letters, file, kind } = reading;
  const name = fileNameOf(text);
  return (
    <p class="reads-as">
      {name && (
        <span class="file-name" title={name}>
          {name}
        </span>
      )}
      {file && tokens.length === 0 ? (
        <span>
          {file.format} file: <span class="held">{file.content}</span>
          {file.work && `, ${file.work}`}
        </span>
      ) : (
        <span title={depth ? "A name is shown as the level of its binder: 1 for the outermost." : undefined}>
          <span class="soft">{file && `${file.format} file: `}reads as </span>
          <Formula tokens={tokens} />
        </span>
      )}
      {(kind === "acceptor" || plain(letters).length <= INPUTS_WIDTH) && <Letters letters={letters} />}
      {!!depth && (
        <span>
          <Explained term="depth" /> {depth}
        </span>
      )}
    </p>
  );
}
