import { test } from "@playwright/test";
import { json, learning, workloads } from "./support/native";
import { atLeast, geometricMean, table, times } from "./support/report";

test("Membership queries: ttt --deduce against AALpy's best learner, which has no P and knows no binders", () => {
  const results = workloads.map(({ name, expression, aalpy_queries }) => {
    const ask = (...options) =>
      json(learning(expression, "--learner", "ttt", "--deduce", ...options)).queries;
    const peer = Math.min(...Object.values(aalpy_queries).filter((count) => count !== null));
    return { name, peer, ask, on: ask(), off: ask("--no-prefix") };
  });
  const both = ({ membership, equivalence }) => `${membership} (${equivalence})`;
  table(
    results.map(({ name, peer, on, off }) => ({
      workload: name,
      "AALpy, as recorded": peer,
      "with P (equivalence)": both(on),
      "fewer with P": times(peer / on.membership),
      "without P (equivalence)": both(off),
      "fewer without P": times(peer / off.membership),
    })),
  );
  const ratios = (key) => results.map((result) => result.peer / result[key].membership);
  atLeast("geometric mean with P", geometricMean(ratios("on")), 10);
  atLeast("geometric mean without P", geometricMean(ratios("off")), 4);
  // This strategy promises the learner nothing about the words that it passes over.
  const unpromised = (...options) =>
    times(
      geometricMean(
        results.map(({ peer, ask }) => peer / ask("--counterexamples", "shallowest", ...options).membership),
      ),
    );
  console.log(`        under \`shallowest\`: ${unpromised()} with P, ${unpromised("--no-prefix")} without`);
  atLeast("the worst workload", Math.min(...ratios("on"), ...ratios("off")), 1);
});
