import { writeFileSync } from "node:fs";
import { test } from "@playwright/test";
import { peakBytes, timeProcess } from "./support/native";
import { atMost, megabytes, ms, table } from "./support/report";

const LETTERS = ["a", "b", "c", "d"];

/** A seeded random DFA, in which `a` goes round all the states. */
function dfa(size) {
  let seed = 1;
  const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
  const states = Array.from({ length: size }, () => ({ accepting: random(2) === 0 }));
  const transitions = states.flatMap((_, from) =>
    LETTERS.map((letter) => ({
      from,
      symbol: { letter },
      to: letter === "a" ? (from + 1) % size : random(size),
    })),
  );
  return { initial: 0, states, transitions };
}

const WRITERS = {
  DOT: ({ states, transitions }) => [
    "digraph { __start -> q0",
    ...states.map(({ accepting }, id) => `q${id} [shape=${accepting ? "doublecircle" : "circle"}]`),
    ...transitions.map(({ from, symbol, to }) => `q${from} -> q${to} [label="${symbol.letter}"]`),
    "}",
  ],
  JFLAP: ({ states, transitions }) => [
    "<structure><type>fa</type><automaton>",
    ...states.map(
      ({ accepting }, id) =>
        `<state id="${id}">${id ? "" : "<initial/>"}${accepting ? "<final/>" : ""}</state>`,
    ),
    ...transitions.map(
      ({ from, symbol, to }) =>
        `<transition><from>${from}</from><to>${to}</to><read>${symbol.letter}</read></transition>`,
    ),
    "</automaton></structure>",
  ],
  JSON: (automaton) => [JSON.stringify({ version: 1, automaton })],
};

test("Files: reading and minimising 10,000 states against 1,000", () => {
  for (const [format, write] of Object.entries(WRITERS)) {
    const [small, large] = [1000, 10000].map((states) => {
      const [path, text] = [test.info().outputPath(`${format}-${states}`), write(dfa(states)).join("\n")];
      writeFileSync(path, text);
      const command = [process.env.NLSTAR, "member", "--file", path, "a"];
      return { states, size: text.length, ...timeProcess(command, 7), peak: peakBytes(command) };
    });
    table(
      [small, large].map(({ states, size, cpu, peak }) => ({
        format,
        states,
        file: megabytes(size),
        "CPU time": ms(cpu),
        "peak memory": megabytes(peak),
      })),
    );
    atMost(`${format}: CPU time`, large.cpu / small.cpu, 15);
    atMost(`${format}: memory`, large.peak / small.peak, 15);
  }
});
