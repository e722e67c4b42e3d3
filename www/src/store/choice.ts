import type { Link, Shown, StepView, Summary } from "nlstar-core";

/** The automaton that a link asks for, as far as a step has it. Before the first conjecture there may be none. */
export function chosen({ show, tab, word }: Link, step: StepView, summary: Summary): Shown | undefined {
  const latest = step.hypotheses;
  const wantsTarget = show === "target" || (latest === 0 && tab === "word" && word !== "");
  if (wantsTarget && summary.target) return "target";
  const asked = typeof show === "object" ? show.hypothesis : 0;
  return latest ? { hypothesis: (asked <= latest && asked) || latest } : undefined;
}
