// Measures the rows of the lab, one after the other, in a worker of their own.
import { signal } from "@preact/signals";
import type { Choices, LabColumn, LabRow, Learner, Measure, Reading, Settings } from "nlstar-core";
import { edits, settings } from "../store/link";
import { CoreClient } from "../worker/client";
import { Cancelled, problemOf } from "../worker/protocol";

/** One entry of the plan. It has neither a row nor a refusal until its turn has come. */
export interface Trial {
  settings: Settings;
  row?: LabRow;
  refusal?: string;
}

/** All the trials on one language. */
export interface Study {
  /** The settings that the trials share, as a key. */
  subject: string;
  reading: Reading;
  choices: Choices;
  trials: Trial[];
  /** Learners whose trials wait until those of the others are done. */
  slow: Set<Learner>;
}

/** A setting that the lab varies. */
export type Factor = Exclude<LabColumn, Measure>;

/** A value of each factor, which picks one trial. */
export type Pivot = Pick<Settings, Factor>;

export const FACTORS: Factor[] = ["learner", "counterexamples", "prefix"];

const DEBOUNCE_MS = 250;
/** Small languages finish a row in far less time than drawing it takes. */
const PUBLISH_MS = 120;
/** One learner can take a hundred times as long as another, and should not keep its rows from the reader. */
const PATIENCE_MS = 3000;

/** The last good study. It outlives the view, so that Back from a run finds it as it was. */
export const study = signal<Study>();
/** The trial in hand. Without one, the present settings are being planned. */
export const work = signal<{ trial?: Trial; queries?: number }>();
/** Why the present settings have no study. */
export const obstacle = signal<string>();

const client = new CoreClient();
let attempt = new AbortController();

export const isOpen = ({ row, refusal }: Trial): boolean => !row && !refusal;

/** The number of factors in which two trials differ. */
export const distance = (a: Pivot, b: Pivot): number => FACTORS.filter((key) => a[key] !== b[key]).length;

export const subjectOf = ({ expression, alphabet, words, deduce, slack, seed }: Settings): string =>
  JSON.stringify([expression, alphabet, words, deduce, slack, seed]);

/** The charts show the trials around the chosen one, so those come first. */
function nextTrial({ trials, slow }: Study): Trial | undefined {
  const open = trials.filter(isOpen);
  const quick = open.filter((trial) => !slow.has(trial.settings.learner));
  const far = (trial: Trial) => distance(trial.settings, settings.peek());
  return (quick.length ? quick : open).sort((a, b) => far(a) - far(b))[0];
}

async function plan(wanted: Settings): Promise<Study> {
  const { core } = client;
  const [entries, reading, choices] = await Promise.all([
    core.labPlan(wanted),
    core.read(wanted),
    core.choices(),
  ]);
  return {
    subject: subjectOf(wanted),
    reading,
    choices,
    trials: entries.map((settings) => ({ settings })),
    slow: new Set(),
  };
}

/** Leaves the trial open if it is cancelled, or if it has to make way for quicker ones. */
async function measure(trial: Trial, within: Study): Promise<void> {
  const patience = setTimeout(() => {
    within.slow.add(trial.settings.learner);
    if (!within.slow.has(nextTrial(within)!.settings.learner)) client.cancel();
  }, PATIENCE_MS);
  try {
    trial.row = await client.core.labRow(trial.settings, ({ membership }) => {
      work.value = { trial, queries: membership };
    });
  } catch (error) {
    if (error instanceof Cancelled) return;
    trial.refusal = problemOf(error).remark.message;
    // A wasm memory never shrinks, and a run that met a limit may have grown it to the full.
    client.cancel();
  } finally {
    clearTimeout(patience);
  }
}

async function conduct(wanted: Settings, signal: AbortSignal): Promise<void> {
  const last = study.peek();
  const present = last?.subject === subjectOf(wanted) ? last : await plan(wanted);
  signal.throwIfAborted();
  let trial = nextTrial(present);
  const publish = () => {
    study.value = { ...present };
    if (work.peek()?.trial !== trial) work.value = { trial };
  };
  const timer = setInterval(publish, PUBLISH_MS);
  try {
    for (; trial; trial = nextTrial(present)) {
      await measure(trial, present);
      signal.throwIfAborted();
    }
  } finally {
    clearInterval(timer);
    study.value = { ...present };
  }
}

/** Ends the worker. The rows that are finished stay. */
export function stop(): void {
  attempt.abort();
  client.cancel();
  work.value = undefined;
}

/** Measures whatever is missing for the present settings. */
export function start(): void {
  stop();
  const { signal } = (attempt = new AbortController());
  const wanted = settings.peek();
  const fail = (error: unknown) => {
    if (!signal.aborted) obstacle.value = problemOf(error).remark.message;
  };
  const begin = () => {
    if (signal.aborted) return;
    obstacle.value = undefined;
    void conduct(wanted, signal)
      .catch(fail)
      .then(() => signal.aborted || stop());
  };
  work.value = {};
  setTimeout(begin, edits.get(wanted) === "typed" ? DEBOUNCE_MS : 0);
}
