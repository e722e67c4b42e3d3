// Learns the paper's example with the npm package, and gives its states and its membership and equivalence queries.
import { readLink, Run, type Summary } from "nlstar";

export function learn(): string {
  const run = new Run(readLink("e=ab<n.n*>").link.settings);
  const { counts }: Summary = run.summary();
  const style = { dead: true, boxes: false, focus: 0, keep: [] };
  const { total } = run.drawing({ hypothesis: counts.equivalence }, style).view;
  // @ts-expect-error The types are real ones, not `any`.
  void run.nonsense;
  return [total, counts.membership, counts.equivalence].join(" ");
}
