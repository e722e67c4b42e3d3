// A person's moves. The core judges each; an allowed one changes the link, and the store replays it.
import { effect, signal } from "@preact/signals";
import type { Mistake, Move, Problem, Settings } from "nlstar-core";
import { settings, update } from "../store/link";
import { failure, problem, currentRun, type Run, work } from "../store/run";
import { Cancelled, problemOf } from "../worker/protocol";

export interface Objection {
  /** The run that turned the move down. */
  to: Run;
  /** Differs from one objection to the next, so that a repeated mistake is announced again. */
  id: number;
  mistake?: Mistake;
  problem?: Problem;
}

const latest = signal<Objection>();
/** Why the last move was not made, for as long as this run is on screen. */
export const objectionTo = (run: Run) => (latest.value?.to === run ? latest.value : undefined);
export const dismiss = () => void (latest.value = undefined);

/** What stays the same through a session. */
export const exerciseOf = (settings: Settings) => JSON.stringify({ ...settings, moves: [], auto: false });

/** The refused moves of the last exercise to have any. A link keeps only the moves that were made. */
const refusals = signal({ exercise: "", count: 0 });
export const refusalsIn = ({ settings }: Run) =>
  refusals.value.exercise === exerciseOf(settings) ? refusals.value.count : 0;
export const forgetRefusals = () => void (refusals.value = { exercise: "", count: 0 });

/** The run of the present link, once it has been replayed. */
function replayed(): Promise<Run | undefined> {
  return new Promise((resolve) => {
    const stop = effect(() => {
      const ready = currentRun.value?.settings === settings.value;
      if (!ready && !problem.value && !failure.value && !work.value?.stopped) return;
      resolve(ready ? currentRun.value : undefined);
      queueMicrotask(() => stop());
    });
  });
}

let queue = Promise.resolve();
let objections = 0;

/** Keys may come faster than replays, so each waits for its turn. An objection drops those that wait. */
function inTurn(act: (run: Run) => Promise<void> | void): void {
  const [exercise, before] = [exerciseOf(settings.peek()), objections];
  queue = queue.then(async () => {
    const run = await replayed();
    if (!run || objections !== before || exerciseOf(run.settings) !== exercise) return;
    try {
      await act(run);
    } catch (error) {
      if (error instanceof Cancelled) return;
      latest.value = { to: run, id: ++objections, problem: problemOf(error) };
    }
  });
}

function replay(run: Run, change: Partial<Settings>): void {
  if (run.settings !== settings.peek()) return;
  update({ settings: { ...run.settings, ...change }, show: undefined, focus: undefined });
}

/** A move that waits its turn is dropped once this has changed, since it answered something else. */
function questionOf(run?: Run) {
  const prompt = run?.standing?.prompt;
  return prompt?.kind === "build" ? prompt.made : prompt?.kind;
}

export function play(move: Move): void {
  const meantFor = questionOf(currentRun.peek());
  inTurn(async (run) => {
    if (questionOf(run) !== meantFor) return;
    // A guess may be any expression, so judging it can take long. Leaving the run calls that off.
    const judging = new AbortController();
    const stop = settings.subscribe((now) => now === run.settings || judging.abort());
    const ruling = await run.slow(judging.signal, (copy) => copy.play(move)).finally(stop);
    if ("allowed" in ruling) return replay(run, { moves: ruling.allowed });
    latest.value = { to: run, id: ++objections, mistake: ruling.refused };
    refusals.value = { exercise: exerciseOf(run.settings), count: refusalsIn(run) + 1 };
  });
}

export const undo = () =>
  inTurn((run) => {
    const played = run.standing?.moves;
    if (played) replay(run, { moves: run.settings.moves.slice(0, played - 1) });
  });

export const answerAutomatically = (auto: boolean) => update({ settings: { ...settings.peek(), auto } });
