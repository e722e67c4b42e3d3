// Targets in JavaScript: the lines to start from, and the gallery's.
import type { Example, Settings } from "nlstar-core";

type Script = Pick<Settings, "js" | "alphabet" | "kind" | "depth">;

export const STARTERS = {
  acceptor: {
    alphabet: "0 1",
    js: `// The words of even length, or with an even number of 1s
w => w.length % 2 == 0 || w.filter(x => x == "1").length % 2 == 0`,
  },
  mealy: {
    alphabet: "coin push",
    kind: "mealy",
    js: `() => { // a turnstile, fresh at each reset
  let paid = false;
  return x => x == "coin" ? (paid = true, "click") : paid ? (paid = false, "open") : "locked";
}`,
  },
} satisfies Record<string, Script>;

const SHELF: (Omit<Example, "group" | "settings"> & { script: Script & Partial<Settings> })[] = [
  {
    id: "function",
    title: "A language in JavaScript",
    lesson: "What a book says in words, written as a function. Tests stand in for the teacher’s knowledge.",
    script: STARTERS.acceptor,
  },
  {
    id: "json",
    title: "JSON’s numbers",
    lesson: "The grammar of a real parser, learned from what it accepts.",
    script: {
      alphabet: "'-' '.' 0 1 e",
      learner: "ttt",
      js: `w => { try { JSON.parse(w.join("")); return true; } catch { return false; } }`,
    },
  },
  {
    id: "turnstile",
    title: "A Mealy machine in JavaScript",
    lesson: "A function that gives a fresh turnstile at each reset.",
    script: STARTERS.mealy,
  },
];

/** The gallery's functions, each on top of the default settings. */
export const scriptExamples = (defaults: Settings): Example[] =>
  SHELF.map(({ script, ...entry }) => ({
    ...entry,
    group: "Machines and programs",
    settings: { ...defaults, expression: "", ...script },
  }));
