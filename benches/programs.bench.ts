import { test } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { dirname, join } from "node:path";
import { json, script, timeProcess } from "./support/native";
import { atLeast, atMost, figure, ms, table, times } from "./support/report";

const pipe = join(dirname(process.env.NLSTAR), "bench-pipe");

const learning = (pause, ...options) => [
  process.env.NLSTAR,
  ...["learn", "--alphabet", "a b", "--program", `'${pipe}' serve ${pause}`, "--format", "json", ...options],
];

test.beforeAll(() => void execFileSync("rustc", ["-O", "--edition", "2024", "-o", pipe, script("pipe.rs")]));

test("Time per query of --program, against a bare round trip through a pipe", () => {
  const command = learning(0, "--extra-states", "11");
  const { queries } = json(command);
  const count = queries.membership + queries.tests;
  const length = Math.round((queries.symbols + queries.test_symbols) / count);
  // The two take turns, so that a busy spell of the machine meets both.
  const turns = Array.from({ length: 7 }, () => ({
    nlstar: timeProcess(command, 1),
    bare: timeProcess([pipe, "ask", String(count), String(length)], 1),
  }));
  const least = (side, what) => Math.min(...turns.map((turn) => turn[side][what]));
  const each = (side, what) => `${figure((1000 * least(side, what)) / count)} µs`;
  table(
    ["wall", "cpu"].map((what) => ({
      [`time per query, of ${count}`]: what,
      nlstar: each("nlstar", what),
      bare: each("bare", what),
      ratio: times(least("nlstar", what) / least("bare", what)),
    })),
  );
  const ratios = ["wall", "cpu"].map((what) => least("nlstar", what) / least("bare", what));
  atMost("The greater of the two ratios", Math.max(...ratios), 2);
});

test("--jobs 2 on a program that takes 5 ms a query", () => {
  const [one, two] = ["1", "2"].map((jobs) => timeProcess(learning(5, "--jobs", jobs), 3).wall);
  table([{ "--jobs 1": ms(one), "--jobs 2": ms(two) }]);
  atLeast("Times faster", one / two, 1.7);
});
