import { test } from "@playwright/test";
import { json, learning, workloads } from "./support/native";
import { atLeast, figure, geometricMean, table, times } from "./support/report";

/** The language as AALpy gets it, in DOT: brackets and names are letters like any other, in the same order. */
function plainDfa(expression) {
  const { automaton } = json(learning(expression));
  const edges = automaton.transitions.map((edge) => ({ ...edge, symbol: JSON.stringify(edge.symbol) }));
  const rank = (symbol) =>
    ['"open"', '"close"', '{"letter"', '{"name"'].findIndex((start) => symbol.startsWith(start));
  const symbols = [...new Set(edges.map(({ symbol }) => symbol))].sort((a, b) => rank(a) - rank(b));
  const letter = (symbol) => String.fromCharCode("a".charCodeAt(0) + symbols.indexOf(symbol));
  const lines = [
    `__start -> ${automaton.initial}`,
    ...automaton.states.flatMap(({ accepting }, state) => (accepting ? `${state} [shape=doublecircle]` : [])),
    ...edges.map(({ from, symbol, to }) => `${from} -> ${to} [label=${letter(symbol)}]`),
  ];
  return `digraph {\n${lines.join(";\n")}\n}`;
}

/** The queries of each learner on a source. */
function learners(source, { prefix, deduce, strategy = "shortest" }) {
  const options = [
    "--counterexamples",
    strategy,
    ...(prefix ? [] : ["--no-prefix"]),
    ...(deduce ? ["--deduce"] : []),
  ];
  const { rows } = json(
    [process.env.NLSTAR, "compare", "--file", "-", "--format", "json", ...options],
    source,
  );
  return rows
    .filter((row) => row.prefix === prefix)
    .map(({ learner, membership, equivalence }) => ({
      learner,
      membership: membership.median,
      equivalence: equivalence.median,
    }));
}

const fewest = (rows) => rows.toSorted((a, b) => a.membership - b.membership)[0];
const peer = ({ aalpy_queries }) =>
  Math.min(...Object.values(aalpy_queries).filter((count) => count !== null));

/** Each step tells nlstar one more thing that AALpy is not told. */
const STEPS = [
  { name: "the same plain DFA", source: plainDfa, prefix: false, deduce: false },
  { name: "+ no illegal words", prefix: false, deduce: false },
  { name: "+ deduction", prefix: false, deduce: true },
  { name: "+ P", prefix: true, deduce: true },
];

test("Membership queries: the best learner of each side, first like for like and then with each thing that only nlstar is told", () => {
  const measure = (step) =>
    workloads.map(({ expression }) => learners(step.source?.(expression) ?? expression, step));
  const results = STEPS.map(measure);
  const cell = ({ learner, membership, equivalence }) => `${membership} (${equivalence}) ${learner}`;
  table(
    workloads.map((workload, place) => ({
      workload: workload.name,
      "AALpy, as recorded": peer(workload),
      ...Object.fromEntries(STEPS.map(({ name }, step) => [name, cell(fewest(results[step][place]))])),
    })),
  );
  console.log("        In parentheses: equivalence queries.\n");

  const ratios = (all) => all.map((rows, place) => peer(workloads[place]) / fewest(rows).membership);
  const summary = (name, all) => ({
    step: name,
    "fewer than AALpy": times(geometricMean(ratios(all))),
    "the worst workload": times(Math.min(...ratios(all))),
    "equivalence queries": figure(geometricMean(all.map((rows) => fewest(rows).equivalence))),
  });
  // This strategy promises the learner nothing about the words that it passes over.
  const unpromised = STEPS.slice(2).map((step) =>
    summary(`${step.name}, under shallowest`, measure({ ...step, strategy: "shallowest" })),
  );
  table([...STEPS.map(({ name }, step) => summary(name, results[step])), ...unpromised]);

  // The best learner may differ from step to step, so deduction's cost is taken learner by learner.
  const [without, deducing] = [[results[1], measure({ prefix: true, deduce: false })], results.slice(2)];
  const change = (prefix, learner, key) =>
    times(
      geometricMean(
        workloads.map(
          (_, place) => deducing[prefix][place][learner][key] / without[prefix][place][learner][key],
        ),
      ),
    );
  table(
    results[0][0].map(({ learner }, place) => ({
      "with deduction, against without": learner,
      membership: change(0, place, "membership"),
      equivalence: change(0, place, "equivalence"),
      "membership, with P": change(1, place, "membership"),
      "equivalence, with P": change(1, place, "equivalence"),
    })),
  );
  atLeast("like for like, in the geometric mean", geometricMean(ratios(results[0])), 1);
});
