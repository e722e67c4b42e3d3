// The paper's open questions, answered in words from the rows at hand.
import { count, figure } from "../ui/format";
import type { StudyView } from "./view";
import { type Factor, isOpen, type Pivot, type Trial } from "./study";

export interface Answer {
  /** The answer in a word or two. */
  lead: string;
  detail: string;
}

const list = new Intl.ListFormat("en-GB");

/** Why `trials` cannot be compared, if they cannot. */
function unanswered(trials: Trial[]): Answer | undefined {
  if (trials.some(isOpen)) return { lead: "", detail: "Not measured yet." };
  if (trials.filter(({ row }) => row).length < 2)
    return { lead: "No answer.", detail: "Runs that it needs were refused; the table says why." };
}

/** The finished trials, the cheapest first. */
const ranked = (view: StudyView, trials: Trial[]) =>
  trials.filter(({ row }) => row).sort((a, b) => view.cost(a)! - view.cost(b)!);

/** How far `less` is below `more`. Rounding never claims that all is saved, or nothing. */
function percent(less: number, more: number): string {
  const saved = 100 * (1 - less / more);
  return saved < 1 ? "under 1%" : `${less ? Math.min(Math.round(saved), 99) : 100}%`;
}

/** Over the pairs that differ only in `factor`: how often `first` is cheaper than `second`, and the reverse. */
function tally<F extends Factor>(view: StudyView, factor: F, first: Pivot[F], second: Pivot[F]) {
  const pairs = view.study.trials
    .filter(({ settings }) => settings[factor] === first)
    .map((trial) => [trial, view.trial({ ...trial.settings, [factor]: second })] as const);
  if (pairs.flat().some(isOpen)) return undefined;
  const differences = pairs.flatMap(([a, b]) => (a.row && b.row ? view.cost(a)! - view.cost(b)! : []));
  return {
    pairs: count(differences.length, "pair"),
    wins: differences.filter((difference) => difference < 0).length,
    losses: differences.filter((difference) => difference > 0).length,
  };
}

function overall(all: ReturnType<typeof tally>, wins: string, loses: string): string {
  if (!all) return "";
  const outcome = all.wins + all.losses > 0 ? `${wins} ${all.wins} and ${loses} ${all.losses}` : "all tie";
  return ` Of ${all.pairs} of runs, ${outcome}.`;
}

export function bestCounterexamples(view: StudyView): Answer {
  const trials = view.along("counterexamples");
  const open = unanswered(trials);
  if (open) return open;
  const order = ranked(view, trials);
  const [best, worst] = [order[0]!, order.at(-1)!];
  const learner = view.title("learner");
  const tied = order.filter((trial) => view.cost(trial) === view.cost(best));
  const others = trials.filter((trial) => !tied.includes(trial));
  if (tied.length === order.length)
    return others.length
      ? { lead: "A tie.", detail: `${learner} needs ${view.amount(best)} with each that was not refused.` }
      : { lead: "It makes no difference.", detail: `${learner} needs ${view.amount(best)} with each.` };
  const name = (trial: Trial) => view.title("counterexamples", trial.settings).toLowerCase();
  const lead =
    tied.length <= 2
      ? list.format(tied.map(name))
      : others.length <= 2
        ? `any but ${list.format(others.map(name))}`
        : `${name(best)}, tied with ${tied.length - 1} more`;
  return {
    lead: `${lead.replace(/^./, (first) => first.toUpperCase())}.`,
    detail: `${learner} needs ${view.amount(best)}, ${percent(view.cost(best)!, view.cost(worst)!)} fewer than the ${figure(view.cost(worst)!)} with ${name(worst)}.`,
  };
}

export function bestLearner(view: StudyView): Answer {
  const trials = view.along("learner");
  const open = unanswered(trials);
  if (open) return open;
  const order = ranked(view, trials);
  const [best, worst] = [order[0]!, order.at(-1)!];
  const name = (trial: Trial) => view.title("learner", trial.settings);
  const tied = order.filter((trial) => view.cost(trial) === view.cost(best));
  const dearest = order.filter((trial) => view.cost(trial) === view.cost(worst));
  if (tied.length === order.length) return { lead: "A tie.", detail: `Each needs ${view.amount(best)}.` };
  return {
    lead: `${list.format(tied.map(name))}.`,
    detail: `${view.amount(best)}, against ${view.amount(worst)} for ${list.format(dearest.map(name))}.`,
  };
}

export function worthOfP(view: StudyView): Answer {
  const [on, off] = [view.trial({ prefix: true }), view.trial({ prefix: false })];
  const open = unanswered([on, off]);
  if (open) return open;
  const [withP, without] = [view.cost(on)!, view.cost(off)!];
  const all = tally(view, "prefix", true, false);
  const lead =
    withP === without
      ? "It saves nothing here."
      : withP < without
        ? `It saves ${percent(withP, without)}.`
        : `Leaving it out saves ${percent(without, withP)}.`;
  return {
    lead,
    detail:
      `${view.title("learner")} needs ${view.amount(on)} with P and ${figure(without)} without.` +
      overall(all, "P wins", "loses"),
  };
}

export function rowsOrColumns(view: StudyView): Answer {
  const [rows, columns] = [view.trial({ learner: "nlstar" }), view.trial({ learner: "columns" })];
  const open = unanswered([rows, columns]);
  if (open) return open;
  const [asRows, asColumns] = [view.cost(rows)!, view.cost(columns)!];
  const all = tally(view, "learner", "nlstar", "columns");
  const [here, mostly] = [Math.sign(asColumns - asRows), all && Math.sign(all.wins - all.losses)];
  const winner = here ? (here > 0 ? "Rows" : "Columns") : "A tie";
  return {
    lead:
      mostly && mostly !== here
        ? `${winner} here, but ${mostly > 0 ? "rows" : "columns"} overall.`
        : `${winner}.`,
    detail:
      `Rows need ${view.amount(rows)} and columns ${figure(asColumns)}.` + overall(all, "rows win", "lose"),
  };
}
