import { test } from "@playwright/test";
import { json, learning, workloads } from "./support/native";
import { atLeast, figure, geometricMean, table, times } from "./support/report";

/**
 * The language as AALpy gets it, in DOT: brackets and names are letters like any other, and a missing transition leads
 * to a sink. `state` gives a state's attributes.
 */
function plainDfa(expression, state) {
  const { states, transitions, initial } = json(learning(expression)).automaton;
  const targets = new Map(
    transitions.map(({ from, symbol, to }) => [`${from} ${JSON.stringify(symbol)}`, to]),
  );
  const rank = (symbol) =>
    ["open", "close", "letter", "name"].findIndex((kind) => symbol.split('"')[1] === kind);
  const symbols = [...new Set(transitions.map(({ symbol }) => JSON.stringify(symbol)))].sort(
    (a, b) => rank(a) - rank(b),
  );
  const arrow = (from, symbol, place) =>
    `${from} -> ${targets.get(`${from} ${symbol}`) ?? states.length} [label=${String.fromCharCode(97 + place)}]`;
  const lines = [...states, { accepting: false }].flatMap(({ accepting }, from) => [
    `${from} [${state(from, accepting)}]`,
    ...symbols.map((symbol, place) => arrow(from, symbol, place)),
  ]);
  return `digraph {\n__start -> ${initial};\n${lines.join(";\n")}\n}`;
}

/** AALpy runs a word step by step and keeps the answer for each prefix, as nlstar does with a Moore machine. */
const asMoore = (expression) =>
  plainDfa(expression, (name, accepts) => `label="${name} / ${Number(accepts)}"`);
const asAcceptor = (expression) =>
  plainDfa(expression, (_, accepts) => `shape=${accepts ? "double" : ""}circle`);

const STEPS = {
  same: { name: "like for like", source: asMoore },
  plain: { name: "one answer a query", source: asAcceptor },
  legal: { name: "+ no illegal words" },
  deducing: { name: "+ deduction", deduce: true },
  all: { name: "+ P", deduce: true, prefix: true },
};

/** The queries of each learner, workload by workload. */
function measure({
  source = (expression) => expression,
  prefix = false,
  deduce = false,
  strategy = "shortest",
}) {
  const options = [
    "--counterexamples",
    strategy,
    ...(prefix ? [] : ["--no-prefix"]),
    ...(deduce ? ["--deduce"] : []),
  ];
  const compare = [process.env.NLSTAR, "compare", "--file", "-", "--format", "json", ...options];
  return workloads.map(({ expression }) =>
    json(compare, source(expression))
      .rows.filter((row) => row.prefix || !prefix)
      .map((row) => ({
        learner: row.learner,
        membership: row.membership.median,
        equivalence: row.equivalence.median,
      })),
  );
}

const fewest = (rows) => rows.toSorted((a, b) => a.membership - b.membership)[0];
const peer = ({ aalpy_queries }) =>
  Math.min(...Object.values(aalpy_queries).filter((count) => count !== null));
const ratios = (results) => results.map((rows, place) => peer(workloads[place]) / fewest(rows).membership);

const summary = (name, results) => ({
  step: name,
  "times fewer than AALpy": figure(geometricMean(ratios(results))),
  "on the worst workload": figure(Math.min(...ratios(results))),
  "equivalence queries": figure(geometricMean(results.map((rows) => fewest(rows).equivalence))),
});

test("Membership queries: each side's best learner, like for like, and then with what only nlstar is told", () => {
  const results = new Map(Object.values(STEPS).map((step) => [step, measure(step)]));
  const cell = ({ learner, membership, equivalence }) => `${membership} (${equivalence}) ${learner}`;
  table(
    workloads.map((workload, place) => ({
      workload: workload.name,
      "AALpy, as recorded": peer(workload),
      ...Object.fromEntries([...results].map(([{ name }, all]) => [name, cell(fewest(all[place]))])),
    })),
  );
  console.log("        In parentheses: equivalence queries.\n");

  // This strategy promises the learner nothing about the words that it passes over.
  const unpromised = (step) =>
    summary(`${step.name}, under shallowest`, measure({ ...step, strategy: "shallowest" }));
  table([
    ...[...results].map(([{ name }, all]) => summary(name, all)),
    ...[STEPS.deducing, STEPS.all].map(unpromised),
  ]);

  // The best learner differs from step to step, so the cost of deduction is taken learner by learner.
  const withoutP = [results.get(STEPS.deducing), results.get(STEPS.legal)];
  const withP = [results.get(STEPS.all), measure({ prefix: true })];
  const change = ([after, before], learner, key) =>
    times(geometricMean(after.map((rows, place) => rows[learner][key] / before[place][learner][key])));
  table(
    withP[0][0].map(({ learner }, place) => ({
      "deduction's effect on": learner,
      membership: change(withoutP, place, "membership"),
      equivalence: change(withoutP, place, "equivalence"),
      "membership, with P": change(withP, place, "membership"),
      "equivalence, with P": change(withP, place, "equivalence"),
    })),
  );
  atLeast("like for like, in the geometric mean", geometricMean(ratios(results.get(STEPS.same))), 1);
});
