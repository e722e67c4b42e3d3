import type { Measure, Settings, Spread } from "nlstar-core";
import { count, figure } from "../ui/format";
import { distance, type Factor, type Pivot, type Study, type Trial } from "./study";

export const MEASURES: Record<Measure, { title: string; column: string }> = {
  membership: { title: "Membership queries", column: "Membership" },
  symbols: { title: "Symbols asked", column: "Symbols" },
  equivalence: { title: "Equivalence queries", column: "Equivalence" },
  size: { title: "Table cells or tree nodes", column: "Size" },
};

export const rangeOf = ({ min, max }: Spread): string => (min < max ? `${figure(min)}–${figure(max)}` : "");

/** The lab's rows, compared with the selected one by one measure. */
export class StudyView {
  readonly pivot: Pivot;
  /** Whether the answer P is compared. A machine with outputs has none. */
  readonly hasP: boolean;

  constructor(
    readonly study: Study,
    chosen: Pivot,
    readonly measure: Measure,
  ) {
    this.hasP = study.reading.kind === "acceptor";
    this.pivot = this.hasP ? chosen : { ...chosen, prefix: study.trials[0]!.settings.prefix };
  }

  /** What the size of a learner's structure is counted in. */
  sizeUnit({ learner }: Pivot): string {
    const { structure } = this.study.choices.learners.find(({ name }) => name === learner)!;
    return structure === "table" ? "cell" : "node";
  }

  /** The values of a factor, in the order of the plan. */
  values<F extends Factor>(factor: F): Settings[F][] {
    return [...new Set(this.study.trials.map(({ settings }) => settings[factor]))];
  }

  /** The trial that differs from the chosen one by `change`. */
  trial(change: Partial<Pivot> = {}): Trial {
    const wanted = { ...this.pivot, ...change };
    return this.study.trials.find(({ settings }) => distance(settings, wanted) === 0)!;
  }

  /** The trials that differ from the chosen one in `factor` alone, and the chosen one. */
  along(factor: Factor): Trial[] {
    return this.values(factor).map((value) => this.trial({ [factor]: value }));
  }

  cost(trial: Trial): number | undefined {
    return trial.row?.[this.measure].median;
  }

  /** A cost with its unit. */
  amount(trial: Trial): string {
    const cost = this.cost(trial) ?? 0;
    if (this.measure === "size") return count(cost, this.sizeUnit(trial.settings));
    return this.measure === "symbols" ? count(cost, "symbol") : count(cost, "query", "queries");
  }

  title(factor: Factor, of: Pivot = this.pivot): string {
    if (factor === "prefix") return of.prefix ? "with P" : "without P";
    const { learners, strategies } = this.study.choices;
    return (factor === "learner" ? learners : strategies).find(({ name }) => name === of[factor])!.title;
  }

  /** Some factors of a trial in words: "nL*, shortest counterexamples, with P". */
  describe(factors: Factor[], of: Pivot = this.pivot): string {
    const phrase = (factor: Factor) =>
      factor === "counterexamples"
        ? `${this.title(factor, of).toLowerCase()} counterexamples`
        : this.title(factor, of);
    return factors
      .filter((factor) => this.hasP || factor !== "prefix")
      .map(phrase)
      .join(", ");
  }
}
