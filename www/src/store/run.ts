// Keeps the run on screen in step with the link.
//
// Two workers take turns. The front one holds the run on screen and only ever gets short calls. The back one
// reads and learns, and can be ended at any moment without the screen losing its run. They swap when it succeeds.
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { Counts, Problem, Reading, Settings, StepView } from "nlstar-core";
import { LONG_MS } from "../worker/background";
import { CoreClient } from "../worker/client";
import { Cancelled, Refusal } from "../worker/protocol";
import { learnRun, type QuickCore, type Run } from "../worker/run";
import { edits, LAST_STEP, link, opened, settings, update, warn } from "./link";
import { latestOnly } from "./query";

export type { Run };

/** A run at one of its steps. */
export interface Scene {
  run: Run;
  step: StepView;
}

const DEBOUNCE_MS = 120;
/** Half-typed expressions are mostly wrong, so an error waits for a pause. */
const ERROR_DELAY_MS = 350;
/** After so long without an answer from the front worker, the page offers to replace it. */
const OVERDUE_MS = 5000;

/** The last good run, at the link's step. */
export const scene = signal<Scene>();
export const currentRun = computed(() => scene.value?.run);
/** How the expression being typed reads, which may be ahead of the run. */
export const reading = signal<Reading>();
/** Why the present settings have no run. */
export const problem = signal<Problem>();
/** Long work in hand, or that the user stopped. */
export const work = signal<{ counts?: Counts; stopped?: boolean }>();
/** Why the core cannot be used. */
export const failure = signal<string>();
/** Whether the screen has waited long for its worker. That is no failure: the machine may only be slow. */
export const overdue = signal(false);

/** A person who takes a side is always at the end of their run. */
const wantedStep = computed(() => (settings.value.mode === "watch" ? link.value.step : LAST_STEP));

function openClient(): CoreClient {
  const client = new CoreClient();
  client.onDeath = ({ message }) => (failure.value = message);
  return client;
}

let front = openClient();
let back = openClient();
let attempt = new AbortController();

/** The binding's functions that answer at once. The others need `inBackground`. */
export const core = (): QuickCore => front.core;

function abandon(): void {
  attempt.abort();
  attempt = new AbortController();
  if (back.busy) back.cancel();
}

export function cancelWork(): void {
  abandon();
  work.value = { stopped: true };
}

/** Learns the present settings afresh. */
export function relearn(): void {
  if (overdue.peek()) front.cancel();
  abandon();
  // Whatever struck the front worker may have struck this one too.
  back.cancel();
  void learn(settings.peek(), attempt.signal);
}

const sameRun = (a: Run, b: Run) => {
  // An automaton from a file has no canonical form.
  const key = ({ settings, reading }: Run) =>
    JSON.stringify([{ ...settings, expression: reading.canonical || settings.expression }, reading.letters]);
  return key(a) === key(b);
};

const sceneAt = async (run: Run, index: number): Promise<Scene> => ({
  run,
  step: await run.quick.step(index),
});

async function learn(settings: Settings, signal: AbortSignal): Promise<void> {
  const client = back;
  const slow = setTimeout(() => signal.aborted || (work.value = {}), LONG_MS);
  try {
    const next = await learnRun(
      client,
      settings,
      (counts) => work.peek() && (work.value = { counts }),
      signal,
    );
    signal.throwIfAborted();
    const last = currentRun.peek();
    const rewind = edits.has(settings) && !(last && sameRun(last, next));
    const first = await sceneAt(next, rewind ? 0 : wantedStep.peek());
    signal.throwIfAborted();
    adopt(first, rewind);
  } catch (error) {
    if (signal.aborted || error instanceof Cancelled) return;
    if (error instanceof Refusal) problem.value = error.problem;
    if (error instanceof Refusal && error.problem.limit) client.cancel();
    work.value = undefined;
  } finally {
    clearTimeout(slow);
  }
}

/** Whether the front worker has done long work, so that it is ended when its run goes. */
let frontIsLarge = false;

function adopt(next: Scene, rewind: boolean): void {
  const [retired, wasLarge] = [front, frontIsLarge];
  [front, frontIsLarge] = [back, work.peek() !== undefined];
  back = wasLarge ? openClient() : retired;
  batch(() => {
    scene.value = next;
    reading.value = next.run.reading;
    problem.value = work.value = failure.value = undefined;
    if (rewind) update({ step: 0, show: undefined, focus: undefined });
  });
  retired.holder.forget().then(
    () => wasLarge && retired.cancel(),
    () => undefined,
  );
}

function followSettings(wanted: Settings): void {
  abandon();
  work.value = undefined;
  const { signal } = attempt;
  const after = (delay: number, act: () => void) =>
    edits.get(wanted) === "typed" ? setTimeout(() => signal.aborted || act(), delay) : act();
  let refused = false;
  back.core.read(wanted).then(
    (read) => {
      if (signal.aborted) return;
      reading.value = read;
      if (problem.peek()?.remark.place) problem.value = undefined;
    },
    (error) => {
      if (signal.aborted || !(error instanceof Refusal)) return;
      refused = true;
      after(ERROR_DELAY_MS, () => (problem.value = error.problem));
    },
  );
  after(DEBOUNCE_MS, () => void (refused || learn(wanted, signal)));
}

const fetchStep = latestOnly();

function followStep(shown: Run, wanted: number): void {
  // A link's step belongs to the link's run, which has yet to come.
  if (shown.settings !== settings.peek() && !edits.has(settings.peek()) && !problem.peek() && !work.peek())
    return;
  const { steps, rounds } = shown.summary;
  if (wanted >= steps && wanted !== LAST_STEP) {
    warn(`The link asks for step ${wanted}, but this run ends at step ${steps - 1}, which is shown.`);
    return update({ step: steps - 1 });
  }
  const { show } = link.peek();
  if (typeof show === "object" && show.hypothesis > rounds.length) {
    warn(`The link asks for H${show.hypothesis}, but this run has no such hypothesis.`);
    update({ show: undefined });
  }
  fetchStep(async () => {
    if (currentRun.peek() !== shown || scene.peek()?.step.index === Math.min(wanted, steps - 1)) return;
    const next = await sceneAt(shown, wanted);
    if (currentRun.peek() === shown) scene.value = next;
  });
}

export function startRunning(): void {
  back.start().catch(() => undefined);
  effect(() => {
    const wanted = settings.value;
    if (opened.value) untracked(() => followSettings(wanted));
  });
  effect(() => {
    const [shown, wanted] = [currentRun.value, wantedStep.value];
    if (shown) untracked(() => followStep(shown, wanted));
  });
  setInterval(() => (overdue.value = front.silence > OVERDUE_MS), 1000);
}
