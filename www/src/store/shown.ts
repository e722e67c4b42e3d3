// Which automaton is on screen, and what is lit in it.
import { computed, signal } from "@preact/signals";
import type { Path, Shown, Style } from "nlstar-core";
import { link } from "./link";
import { currentRun, scene } from "./run";

/** A hypothesis's number, 0 for the target, or nothing before the first conjecture. */
const shownNumber = computed(() => {
  if (!scene.value) return undefined;
  const { show, tab, word } = link.value;
  const latest = scene.value.step.hypotheses;
  const wantsTarget = show === "target" || (latest === 0 && tab === "word" && word !== "");
  if (wantsTarget && scene.value.run.summary.target) return 0;
  const asked = typeof show === "object" ? show.hypothesis : 0;
  return (asked <= latest && asked) || latest || undefined;
});

/** The automaton on screen. It keeps its identity from step to step. */
export const shown = computed((): Shown | undefined => {
  const hypothesis = shownNumber.value;
  return hypothesis === undefined ? undefined : hypothesis === 0 ? "target" : { hypothesis };
});

/** Whether the working hypothesis is drawn in place of `shown`. It would give a person's own moves away. */
export const working = computed(() => {
  const { show, tab, word } = link.value;
  const isWatched = scene.value?.step.working && scene.value.run.settings.mode === "watch";
  return Boolean(isWatched) && !show && !(tab === "word" && word);
});

/** The automaton in which the table or the trees say where each word leads. */
export const pointedInto = computed(() => (working.value ? undefined : shown.value));

/** A table's rows go by their badges, unless another automaton than the learner's own has been chosen. */
const byBadge = computed(
  () =>
    working.value || (scene.value?.step.table !== undefined && !link.value.show && shown.value !== "target"),
);

/** The state of the drawing that a row or a leaf belongs to. */
export const stateOf = (part?: { state?: number; reaches?: number }): number | undefined =>
  byBadge.value ? part?.state : part?.reaches;

export const nameOf = (shown: Shown): string => (shown === "target" ? "the target" : `H${shown.hypothesis}`);

/** A word's way through the automaton on screen. */
export interface Trail {
  path: Path;
  /** How many symbols have been read, while a word is stepped through. */
  at?: number;
}

/** The word of "Try a word". */
export const tried = signal<Trail>();

/** The word being tried, or else the counterexample through the hypothesis it refutes. */
export const trail = computed((): Trail | undefined => {
  const step = scene.value?.step;
  const refuted = step?.counterexample && shownNumber.value === step.hypotheses;
  return tried.value ?? (refuted ? { path: step.counterexample! } : undefined);
});

const styleText = computed(() => {
  const { focus, trim, loops } = link.value;
  const binders = currentRun.value?.summary.binders ?? true;
  // Without binders a dead state is drawn unless it is turned off, since homework wants complete automata.
  const [dead, boxes] = [link.value.dead || (!binders && !trim), link.value.boxes && binders];
  const { path, at } = trail.value ?? {};
  const walker = at === undefined ? undefined : path?.states[at];
  const sinks = link.value.dead || (trim ? false : undefined);
  const style: Style = { dead, sinks, loops, boxes, focus: walker ?? focus ?? 0, keep: path?.states ?? [] };
  return JSON.stringify(style);
});

/** How the automaton on screen is drawn. By way of its text, it changes only when its contents do. */
export const style = computed(() => JSON.parse(styleText.value) as Style);

export interface Arrow {
  from: number;
  to: number;
}

/** The state under the pointer, in whichever panel. */
export const pointed = signal<number>();
/** The arrow under the pointer, or that of the row under it. */
export const pointedArrow = signal<Arrow>();
// What vanishes under the pointer is never left.
for (const change of [shown, working])
  change.subscribe(() => (pointed.value = pointedArrow.value = undefined));

/** The state last clicked in a drawing, whose row the table then shows. */
export const sought = signal<{ state: number }>();
