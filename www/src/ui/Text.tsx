// Typesets what the core prints. A user's letters only ever become text nodes.
import type { Entry, Piece, Text, Token } from "nlstar-core";
import type { ComponentChild, ComponentChildren } from "preact";
import { Output } from "./Output";
import { findTerms, type TermName } from "./terms";
import "./Text.css";

export const plain = (tokens: Token[]): string => tokens.map(({ text }) => text).join("");

/** Three colours go round the levels of binders. */
export const levelClass = (level: number): string => (level ? `level-${((level - 1) % 3) + 1}` : "");

export const tokenClass = ({ kind, level }: Token): string => `t-${kind} ${levelClass(level)}`;

const ELLIPSIS: Token = { kind: "operator", text: "…", level: 0 };

/** Keeps both ends of something too long to read. */
export const elide = (tokens: Token[], most: number): Token[] =>
  tokens.length <= most ? tokens : [...tokens.slice(0, most / 2), ELLIPSIS, ...tokens.slice(-most / 2)];

/** A set of symbols, with commas between. */
export const symbolList = (symbols: Token[]): Token[] =>
  symbols.flatMap((symbol): Token[] => [{ kind: "operator", text: ", ", level: 0 }, symbol]).slice(1);

const span = (token: Token) => <span class={tokenClass(token)}>{token.text}</span>;

const isLatin = ({ kind, text }: Token) => kind === "letter" && /^[\w ]+$/.test(text);

const goesOn = (last: Token, token: Token) =>
  token.kind === "space"
    ? last.level > 0 || isLatin(last)
    : token.level
      ? token.level === last.level
      : isLatin(token) && isLatin(last);

/** Makes one token of neighbours that look alike, which spares a long table most of its elements. */
function runs(tokens: Token[], most: number): Token[] {
  const runs: Token[] = [];
  for (const token of elide(tokens, most)) {
    const last = runs.at(-1);
    if (last && goesOn(last, token)) last.text += token.text;
    else runs.push({ ...token });
  }
  return runs;
}

/** A word, or any other run of tokens. */
export const Word = ({ tokens, most = 120 }: { tokens: Token[]; most?: number }) => (
  <span class="math">{runs(tokens, most).map(span)}</span>
);

/** An expression, with each binder's scope shaded. */
export function Formula({ tokens }: { tokens: Token[] }) {
  const most = 600;
  const open: { level: number; parts: ComponentChild[] }[] = [{ level: 0, parts: [] }];
  const close = () => {
    const { level, parts } = open.pop()!;
    open.at(-1)!.parts.push(<span class={`scope ${levelClass(level)}`}>{parts}</span>);
  };
  for (const token of tokens.slice(0, most)) {
    if (token.kind === "open") open.push({ level: token.level, parts: [] });
    open.at(-1)!.parts.push(span(token));
    if (token.kind === "close" && open.length > 1) close();
  }
  while (open.length > 1) close();
  return (
    <span class="math formula">
      {open[0]!.parts}
      {tokens.length > most && "…"}
    </span>
  );
}

/** A state or a hypothesis: q₃, H₂. */
export const Indexed = ({ letter, index }: { letter: string; index: number }) => (
  <span class="math indexed">
    <i>{letter}</i>
    <sub>{index}</sub>
  </span>
);

const ENTRY_CLASS: Record<Entry, string> = {
  "1": "member",
  P: "prefix",
  "0": "outside",
  "⊥": "illegal",
  "?": "pending",
  output: "said",
};
export const entryClass = (entry: Entry): string => `entry ${ENTRY_CLASS[entry]}`;

export const EntryMark = ({ entry }: { entry: Entry }) => <span class={entryClass(entry)}>{entry}</span>;

/** A letter on its own, unless it is an English word, the answer P or the end of a possessive. */
const VARIABLE = /((?<![\p{L}'’])(?![aAIP])[a-zA-Zα](?![\p{L}\d])|(?<=·)A)/u;

/** The product's own words, with their variables in italics. */
export const slanted = (text: string): ComponentChild =>
  text.split(VARIABLE).map((part, place) => (place % 2 ? <i>{part}</i> : part));

/** Text that is explained when it is pointed at. */
export const Explained = ({ term, children }: { term: TermName; children?: ComponentChildren }) => (
  <span data-term={term}>{children ?? term}</span>
);

/** Like `slanted`, with the first use of each term explained. */
export const explained = (text: string, seen = new Set<string>()): ComponentChild =>
  findTerms(text, seen).map(({ text, term }) =>
    term ? <span data-term={term}>{slanted(text)}</span> : slanted(text),
  );

function piece(piece: Piece, most?: number, seen?: Set<string>): ComponentChild {
  if ("plain" in piece) return seen ? explained(piece.plain, seen) : slanted(piece.plain);
  if ("math" in piece) return <Word tokens={piece.math} most={most} />;
  if ("state" in piece) return <Indexed letter="q" index={piece.state} />;
  if ("hypothesis" in piece) return <Indexed letter="H" index={piece.hypothesis} />;
  if ("output" in piece) return <Output text={piece.output} />;
  return <EntryMark entry={piece.entry} />;
}

/** The punctuation after a piece that is set as a box. A line could break between the two, so they share the box. */
function stopAfter(text: Text, place: number): string {
  const [part, next] = [text[place], text[place + 1]];
  if (!part || "plain" in part || "entry" in part || "output" in part || !next || !("plain" in next))
    return "";
  return /^[.,:;?]*/.exec(next.plain)![0];
}

/** A word in it keeps at most `most` tokens. With `terms`, the field's words can be pointed at. */
export function Prose({ text, most, terms }: { text: Text; most?: number; terms?: boolean }) {
  const seen = terms ? new Set<string>() : undefined;
  const parts = text.map((part, place) => {
    if ("plain" in part) {
      const taken = stopAfter(text, place - 1).length;
      return piece({ plain: part.plain.slice(taken) }, most, seen);
    }
    const stop = stopAfter(text, place);
    return stop ? (
      <span class="stopped">
        {piece(part, most)}
        {stop}
      </span>
    ) : (
      piece(part, most)
    );
  });
  return <span class="prose">{parts}</span>;
}
