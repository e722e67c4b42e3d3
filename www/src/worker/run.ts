// The page's handle on a run, and which of the core's calls may share a worker with the screen.
import type { Counts, Reading, Settings, Standing, Summary } from "nlstar-core";
import { inBackground } from "./background";
import type { CoreClient, RemoteCore, RemoteRun } from "./client";
import { hasScript, learnScript } from "./script";

/** A call is quick if it does no more than pass over what has been built already, or over a link. */
export type QuickCore = Pick<
  RemoteCore,
  "choices" | "examples" | "labCsv" | "lessons" | "puzzles" | "readLayout" | "readLink" | "writeLink"
>;
export type QuickRun = Pick<
  RemoteRun,
  | "cell"
  | "dialogue"
  | "dot"
  | "drawing"
  | "extension"
  | "forest"
  | "forestTikz"
  | "give"
  | "jflap"
  | "locate"
  | "samples"
  | "step"
  | "stepGraphs"
  | "stepSvg"
  | "table"
  | "tikz"
  | "transitions"
  | "tryWord"
  | "working"
  // Only of a small automaton.
  | "expression"
>;

/** A finished run. */
export interface Run {
  /** Differs from run to run. */
  id: number;
  settings: Settings;
  reading: Reading;
  summary: Summary;
  /** What a person who has taken a side has to do. */
  standing?: Standing;
  /** Asks the worker that learned it. */
  quick: QuickRun;
  /** Gives a job a copy in the background. A run is a pure function of its settings, so it is learned again. */
  slow: <T>(signal: AbortSignal, job: (copy: RemoteRun) => Promise<T>) => Promise<T>;
}

let runs = 0;

const learn: typeof learnScript = (client, settings, signal, progress) =>
  hasScript(settings)
    ? learnScript(client, settings, signal, progress)
    : client.holder.learn(settings, progress);

/** Learns in the client's worker, which then holds the run until it learns another. */
export async function learnRun(
  client: CoreClient,
  settings: Settings,
  progress: (counts: Counts) => void,
  signal?: AbortSignal,
): Promise<Run> {
  await learn(client, settings, signal, progress);
  const [summary, reading, standing] = await Promise.all([
    client.run.summary(),
    client.run.reading(),
    client.run.standing(),
  ]);
  const slow: Run["slow"] = (signal, job) =>
    inBackground(signal, async (other) => {
      await learn(other, settings, signal);
      return job(other.run);
    });
  return { id: ++runs, settings, reading, summary, standing, quick: client.run, slow };
}
