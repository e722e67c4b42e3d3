// The field's words and signs, each explained in a line. None of these depends on the run.

export interface Term {
  /** How it is written in a sentence or in pseudo-code. */
  pattern: string;
  meaning: string;
  /** What to add in a run with binders. */
  withBinders?: string;
}

export const TERMS = {
  "membership query": {
    pattern: "membership quer(?:y|ies)",
    meaning: "The learner asks what the teacher answers for one word.",
  },
  "equivalence query": {
    pattern: "equivalence quer(?:y|ies)",
    meaning: "The learner asks whether its automaton is right. If not, it gets a counterexample.",
  },
  hypothesis: {
    pattern: "hypothesis|conjectures",
    meaning: "The learner’s guess at the automaton. To conjecture is to show it to the teacher.",
  },
  counterexample: {
    pattern: "[Cc]ounterexample",
    meaning: "A word on which the hypothesis and the teacher disagree.",
  },
  "S·A": {
    pattern: "S·A",
    meaning:
      "The rows below the line: each row of S, followed by one more symbol. They give the arrows. A holds the letters of Σ.",
    withBinders: "It also holds the names, ⟪ and ⟫.",
  },
  S: {
    pattern: "S",
    meaning: "The rows above the line: words that the learner has chosen to stand for states.",
  },
  E: {
    pattern: "E",
    meaning: "The columns: endings that the learner puts after each row, to tell rows apart.",
  },
  ε: { pattern: "ε", meaning: "The empty word, which has no symbols." },
  Σ: { pattern: "Σ", meaning: "The alphabet: the letters that words are made of." },
  α: {
    pattern: "α",
    meaning: "Any one symbol. s·α is the word s with that symbol after it.",
    withBinders: "A symbol is a letter, a name, ⟪ or ⟫.",
  },
  "≐": {
    pattern: "≐",
    meaning: "s ≐ t says that the rows s and t are alike: they read the same in every column.",
    withBinders: "They must have the same depth too.",
  },
  alike: {
    pattern: "alike",
    meaning: "Two rows are alike if they read the same in every column.",
    withBinders: "They must have the same depth too.",
  },
  state: {
    pattern: "",
    meaning: "Alike rows are one state of the hypothesis. A row without a state is alike to no row of S.",
  },
  closed: {
    pattern: "closed",
    meaning: "Every row below the line is alike to some row of S, so every arrow has a state to lead to.",
  },
  consistent: {
    pattern: "consistent",
    meaning: "Alike rows of S are still alike after any one symbol, so a state has only one arrow for each.",
  },
  extension: { pattern: "extensions?", meaning: "A row, followed by one more symbol." },
  prefix: { pattern: "prefix(?:es)?", meaning: "A beginning of a word. Those of abb are ε, a, ab and abb." },
  suffix: { pattern: "suffix(?:es)?", meaning: "An ending of a word. Those of abb are ε, b, bb and abb." },
  "access word": {
    pattern: "access word",
    meaning: "The word that stands for a state: the first that was found to lead there.",
  },
  middle: {
    pattern: "middle",
    meaning: "The part of a test after its access word. With K extra states it has up to K + 1 symbols.",
  },
  suite: {
    pattern: "Wp? suite",
    meaning:
      "Every access word, then every short middle, then suffixes that tell the states apart. Wp needs fewer suffixes than W.",
  },
  discriminator: {
    pattern: "discriminator",
    meaning:
      "An ending that gets different answers after two words, and so shows that they are different states.",
  },
  sift: {
    pattern: "[Ss]ift",
    meaning:
      "To find a word’s state: start at the root, ask about the word with each node’s ending, and follow the answers to a leaf.",
  },
  basis: {
    pattern: "basis",
    meaning: "The nodes of the tree that stand for states. Any two of them are apart.",
  },
  frontier: {
    pattern: "frontier",
    meaning: "The children of the basis that are not in it. They give the arrows.",
  },
  apart: {
    pattern: "apart(?= from)",
    meaning: "Two nodes are apart if the tree has an ending that gets different answers after them.",
    withBinders: "Nodes of different depths are always apart.",
  },
  witness: {
    pattern: "witness(?:es)?",
    meaning: "An ending that gets different answers after two nodes, and so proves that they are apart.",
  },
  candidate: {
    pattern: "candidates?",
    meaning: "A state of the basis that a frontier node is not apart from, and so may still be.",
  },
  output: {
    pattern: "outputs?",
    meaning:
      "What a machine replies. A Mealy machine has one on each arrow, after the slash, and a Moore machine one in each state.",
  },
  binder: {
    pattern: "binders?",
    meaning: "⟪ makes a fresh name, as a login makes a session, and ⟫ releases it. They are typed < and >.",
  },
  depth: {
    pattern: "depth",
    meaning: "How many binders are open after a word, which is how many names its state holds.",
  },
  bound: {
    pattern: "bound",
    meaning:
      "How many binders the learner lets a word have open at once. For a language, only a counterexample raises it.",
  },
} satisfies Record<string, Term>;

export type TermName = keyof typeof TERMS;

const WRITTEN = Object.entries(TERMS).filter(([, { pattern }]) => pattern);
const ANY = new RegExp(
  `(?<!\\p{L})(?:${WRITTEN.map(([, { pattern }]) => `(${pattern})`).join("|")})(?!\\p{L})`,
  "gu",
);

/** Cuts a text into plain parts and terms. A term counts only once: `seen` has those that came before. */
export function findTerms(text: string, seen: Set<string>): { text: string; term?: string }[] {
  const parts = [];
  let done = 0;
  for (const match of text.matchAll(ANY)) {
    const [term] = WRITTEN[match.slice(1).findIndex(Boolean)]!;
    if (seen.has(term)) continue;
    seen.add(term);
    parts.push({ text: text.slice(done, match.index) }, { text: match[0], term });
    done = match.index + match[0].length;
  }
  return [...parts, { text: text.slice(done) }];
}
