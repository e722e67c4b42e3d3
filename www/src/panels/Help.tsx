import { licensesAddress } from "../boot/single-file";
import { openRun } from "../store/address";
import { settings } from "../store/link";
import { Dialog } from "../ui/Dialog";
import { type TermName, TERMS } from "../ui/terms";
import { Meaning } from "../ui/TermTip";
import "./Help.css";

type Row = [thing: string, spellings: string, example: string, words?: boolean];

const SYNTAX: Row[] = [
  ["Concatenation", "ab  a·b", "abba"],
  ["Union", "+  |  ∪", "ab + ba"],
  ["Any number", "*", "(ab)*"],
  ["At least one", "^+  ⁺", "a^+ b"],
  ["At most one", "?", "a b? c"],
  ["So many", "{3}  {2,5}  {2,}", "a{2,4}"],
  ["One of these", "[abc]  [a-e]", "[a-c]* d"],
  ["Intersection", "&  ∩", "(aa)* & (aaa)*"],
  ["Complement", "~  ¬", "~(a* b*)"],
  ["Empty word", "ε  ()  eps", "a + ε"],
  ["Empty set", "∅  {}", "a + b∅"],
  ["A fresh name", "<n. …>  ⟨n. …⟩", "<n. a n*>"],
  ["Nested names", "<n. <m. …>>", "<n. <m. n m>*>"],
  ["Names by level", "<1. …>  <…>", "<a 1 <2 1>>"],
  ["A longer letter", "'read'  l_1", "'open' l_1* 'close'"],
  ["A set", "{a, b}", "{0, 1}* 011"],
  ["Definitions", "D = …;  # comment", "D = a + b; D* a D"],
  ["As in programs", "/…/", "/(a|b)+c?/"],
  ["Words mode", "in Options", "(login <s. s*> logout)*", true],
];

const KEYS = [
  [["←", "→"], "step back and on"],
  [["Page Up", "Page Down"], "on the timeline, by hypothesis"],
  [["+", "−", "0"], "zoom and fit a drawing"],
] as const;

export function Help({ onClose }: { onClose: () => void }) {
  const open = (expression: string, words = false) => {
    openRun({ ...settings.peek(), expression, words, alphabet: "", mode: "watch", moves: [] });
    onClose();
  };
  return (
    <Dialog title="Help" class="help" onClose={onClose}>
      <p>
        A teacher knows the language of your expression. A learner knows only its letters, and finds its
        automaton by asking two things: is this word in the language, and is this automaton right? A word may
        hold names, as a server’s log holds sessions: ⟪1. makes a fresh name, 1 uses it and ⟫ releases it.
      </p>
      <h3>
        Syntax <small>Click an example to learn it. LaTeX, DOT and JFLAP can be pasted as they are.</small>
      </h3>
      <ul class="syntax">
        {SYNTAX.map(([thing, spellings, example, words]) => (
          <li key={thing}>
            <span>{thing}</span>
            <code>{spellings}</code>
            <button class="compact" onClick={() => open(example, words)}>
              {example}
            </button>
          </li>
        ))}
      </ul>
      <p class="soft">Tightest first: repetition, complement, concatenation, intersection, union.</p>
      <h3>Words and signs</h3>
      <ul class="terms">
        {(Object.keys(TERMS) as TermName[]).map((name) => (
          <li key={name}>
            <Meaning name={name} />
          </li>
        ))}
      </ul>
      <h3>Keys</h3>
      <ul class="keys">
        {KEYS.map(([keys, use]) => (
          <li key={use}>
            {keys.map((key) => [<kbd>{key}</kbd>, " "])}
            {use}
          </li>
        ))}
      </ul>
      <p class="credit">
        After Yi Xiao and Emilio Tuosto,{" "}
        <a href="https://doi.org/10.4204/EPTCS.304.9" target="_blank" rel="noreferrer">
          On Learning Nominal Automata with Binders
        </a>
        , ICE 2019.{" "}
        <a href={licensesAddress()} target="_blank" rel="noreferrer">
          Licences
        </a>
      </p>
    </Dialog>
  );
}
