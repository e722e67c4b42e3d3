import { test } from "@playwright/test";
import { learningFile, models } from "./support/models";
import { json, script } from "./support/native";
import { atLeast, figure, geometricMean, table, times } from "./support/report";

const SEEDS = 9;

/** What the default tests and `lsharp` have cost when the right machine is first conjectured. */
function ownCost(path, seed) {
  const options = ["--learner", "lsharp", "--tests", "mixed", "--seed", String(seed), "--trace"];
  const { testing, trace } = json(learningFile(path, ...options));
  if (testing.missed) return { resets: Infinity, symbols: Infinity };
  const { queries } = trace.findLast(({ kind }) => kind === "conjecture");
  return { resets: queries.membership + queries.tests, symbols: queries.symbols + queries.test_symbols };
}

test("Resets until the right machine, learning and testing, against AALpy's best with its random Wp", () => {
  test.skip(!process.env.MODELS, "it needs --models FOLDER");
  test.setTimeout(0);
  const results = models().map(({ name, path, report }) => {
    const command = [process.env.AALPY_PYTHON, script("tested_peer.py"), String(SEEDS)];
    const peer = json(command, JSON.stringify(report));
    const costs = Array.from({ length: SEEDS }, (_, seed) => ownCost(path, seed));
    const own = costs.sort((a, b) => a.resets - b.resets)[SEEDS >> 1];
    return { name, states: report.automaton.states.length, own, peer };
  });
  table(
    results.map(({ name, states, own, peer }) => ({
      model: name,
      states,
      nlstar: own.resets,
      AALpy: `${peer.resets} (${peer.learner})`,
      "fewer resets": times(peer.resets / own.resets),
      "fewer symbols": times(peer.symbols / own.symbols),
    })),
  );
  const mean = (what) => geometricMean(results.map(({ own, peer }) => peer[what] / own[what]));
  console.log(`Times fewer symbols, in the geometric mean: ${figure(mean("symbols"))}`);
  atLeast("Times fewer resets, in the geometric mean", mean("resets"), 2);
});
