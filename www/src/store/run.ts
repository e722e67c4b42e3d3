// Keeps the run on screen in step with the link.
//
// Two workers take turns. The front one holds the run on screen and only ever gets short calls. The back one
// learns, and can be ended at any moment without the screen losing its run. They swap when it succeeds.
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { Counts, Problem, Reading, Settings, Standing, StepView, Summary } from "nlstar-core";
import { CoreClient, type RemoteCore, type RemoteRun } from "../worker/client";
import { Cancelled, Refusal } from "../worker/protocol";
import { chosen } from "./choice";
import { edits, LAST_STEP, link, opened, settings, update, warn } from "./link";
import { latestOnly } from "./query";
import { Sheet } from "./sheet";

/** A finished run. */
export interface Session {
  /** Differs from run to run. */
  id: number;
  run: RemoteRun;
  settings: Settings;
  reading: Reading;
  summary: Summary;
  /** What a person who has taken a side has to do. */
  standing?: Standing;
}

/** A run at one of its steps. */
export interface Scene {
  session: Session;
  step: StepView;
  /** Its table, unless the learner keeps trees. */
  sheet?: Sheet;
}

const DEBOUNCE_MS = 120;
/** Half-typed expressions are mostly wrong, so an error waits for a pause. */
const ERROR_DELAY_MS = 350;
/** Work that takes longer shows its progress, and has grown its worker enough to be worth replacing it. */
const LONG_MS = 250;
const STALL_MS = 8000;

/** The last good run, at the link's step. */
export const scene = signal<Scene>();
export const session = computed(() => scene.value?.session);
/** How the expression being typed reads, which may be ahead of the run. */
export const reading = signal<Reading>();
/** Why the present settings have no run. */
export const problem = signal<Problem>();
/** Long work in hand, or that the user stopped. */
export const work = signal<{ counts?: Counts; stopped?: boolean }>();
/** Why the core cannot be used. */
export const failure = signal<string>();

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

/** The binding's functions, for short calls. Long work takes a `CoreClient` of its own. */
export const core = (): RemoteCore => front.core;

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
  if (front.silence > STALL_MS) front.cancel();
  abandon();
  // Whatever struck the front worker may have struck this one too.
  back.cancel();
  void learn(settings.peek(), attempt.signal);
}

const sameRun = (a: Session, b: Session) => {
  const key = ({ settings, reading }: Session) =>
    JSON.stringify({ ...settings, expression: reading.canonical });
  return key(a) === key(b);
};

async function sceneAt(session: Session, index: number): Promise<Scene> {
  const step = await session.run.step(index);
  const shown = chosen(link.peek(), step, session.summary);
  return { session, step, sheet: step.table && (await Sheet.open(session.run, step, shown)) };
}

async function learn(settings: Settings, signal: AbortSignal): Promise<void> {
  const client = back;
  const slow = setTimeout(() => signal.aborted || (work.value = {}), LONG_MS);
  try {
    await client.holder.learn(settings, (counts) => work.peek() && (work.value = { counts }));
    signal.throwIfAborted();
    const [summary, reading, standing] = await Promise.all([
      client.run.summary(),
      client.core.read(settings),
      settings.mode === "watch" ? undefined : client.run.standing(),
    ]);
    const last = session.peek();
    const next: Session = { id: (last?.id ?? 0) + 1, run: client.run, settings, reading, summary, standing };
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

let frontIsLarge = false;

function adopt(next: Scene, rewind: boolean): void {
  const [retired, wasLarge] = [front, frontIsLarge];
  [front, frontIsLarge] = [back, work.peek() !== undefined];
  back = wasLarge ? openClient() : retired;
  batch(() => {
    scene.value = next;
    reading.value = next.session.reading;
    problem.value = work.value = failure.value = undefined;
    if (rewind) update({ step: 0, show: undefined, focus: undefined });
  });
  // A wasm memory never shrinks: only ending the worker gives it back.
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
  front.core.read(wanted).then(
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

function followStep(shown: Session, wanted: number): void {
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
    if (session.peek() !== shown || scene.peek()?.step.index === Math.min(wanted, steps - 1)) return;
    const next = await sceneAt(shown, wanted);
    if (session.peek() === shown) scene.value = next;
  });
}

/** A worker that is closed from outside sends no event. */
function watchForSilence(): void {
  const stalled = "The worker has stopped answering.";
  setInterval(() => {
    if (front.silence > STALL_MS && session.peek()) failure.value ??= stalled;
    else if (failure.peek() === stalled) failure.value = undefined;
  }, 1000);
}

export function startRunning(): void {
  back.start().catch(() => undefined);
  effect(() => {
    const wanted = settings.value;
    if (opened.value) untracked(() => followSettings(wanted));
  });
  effect(() => {
    const [shown, wanted] = [session.value, wantedStep.value];
    if (shown) untracked(() => followStep(shown, wanted));
  });
  watchForSilence();
}
