import { test } from "@playwright/test";
import { json, workloads } from "./support/native";
import { figure, geometricMean, table, times } from "./support/report";

const compare = (...options) =>
  workloads.map(
    ({ expression }) =>
      json([process.env.NLSTAR, "compare", expression, "--format", "json", ...options]).rows,
  );

/** One measure of one row, for each workload. */
function column(results, measure, wanted) {
  const row = { counterexamples: "shortest", prefix: true, ...wanted };
  const matches = (found) => Object.entries(row).every(([key, value]) => found[key] === value);
  return results.map((rows) => rows.find(matches)[measure].median);
}

const mean = (...query) => geometricMean(column(...query));
const values = (results, key) => [...new Set(results[0].map((row) => row[key]))];
const cost = (results, row) =>
  `${figure(mean(results, "membership", row))} (${mean(results, "equivalence", row).toFixed(1)})`;

test("The paper's questions: geometric means of membership (equivalence) queries over the workloads", () => {
  const [plain, deducing] = [compare(), compare("--deduce")];
  const learners = values(plain, "learner");
  table(
    values(plain, "counterexamples").map((counterexamples) => ({
      Counterexamples: counterexamples,
      ...Object.fromEntries(learners.map((learner) => [learner, cost(plain, { learner, counterexamples })])),
    })),
  );
  table(
    learners.map((learner) => ({
      Learner: learner,
      "With P": cost(plain, { learner }),
      Without: cost(plain, { learner, prefix: false }),
      "With P, deducing": cost(deducing, { learner }),
      "Without, deducing": cost(deducing, { learner, prefix: false }),
    })),
  );
  const asked = (learner, prefix) => column(plain, "membership", { learner, prefix });
  table(
    workloads.map(({ name }, index) => {
      const all = (prefix) =>
        learners
          .slice(0, 3)
          .map((learner) => figure(asked(learner, prefix)[index]))
          .join(" / ");
      return {
        Workload: name,
        [`With P: ${learners.slice(0, 3).join(" / ")}`]: all(true),
        Without: all(false),
      };
    }),
  );
});

test("Symbols asked under `longest` with a slack of 200: tree against ttt", () => {
  const results = compare("--counterexamples", "longest", "--slack", "200");
  const [tree, ttt] = ["tree", "ttt"].map((learner) =>
    column(results, "symbols", { learner, counterexamples: "longest" }),
  );
  table(
    workloads.map(({ name }, i) => ({
      Workload: name,
      tree: tree[i],
      ttt: ttt[i],
      Fewer: times(tree[i] / ttt[i]),
    })),
  );
  console.log(`geometric mean: ${times(geometricMean(tree) / geometricMean(ttt))} fewer`);
});
