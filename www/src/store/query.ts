import type { Problem } from "nlstar-core";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { Cancelled, problemOf } from "../worker/protocol";

/**
 * A queue of one: a job waits for the one in hand, and replaces any other that waits.
 * However fast a timeline is dragged, the worker is never more than one call behind.
 */
export function latestOnly(): (job: () => Promise<void>) => void {
  let waiting: (() => Promise<void>) | undefined;
  let busy = false;
  const next = () => {
    const job = waiting;
    waiting = undefined;
    busy = job !== undefined;
    job?.().then(next, next);
  };
  return (job) => {
    waiting = job;
    if (!busy) next();
  };
}

export interface Answer<T> {
  /** The latest result. It stays while the next is fetched, and beside a problem, so nothing flickers. */
  value?: T;
  problem?: Problem;
}

/** Asks again whenever one of `inputs` changes. `ask` returns nothing when there is nothing to ask. */
export function useQuery<T>(
  ask: (signal: AbortSignal) => Promise<T> | undefined,
  inputs: unknown[],
): Answer<T> {
  const [answer, setAnswer] = useState<Answer<T>>({});
  const enqueue = useMemo(latestOnly, []);
  useLayoutEffect(() => {
    const wanted = new AbortController();
    enqueue(async () => {
      try {
        if (!wanted.signal.aborted) setAnswer({ value: await ask(wanted.signal) });
      } catch (error) {
        if (wanted.signal.aborted || error instanceof Cancelled) return;
        setAnswer(({ value }) => ({ value, problem: problemOf(error) }));
      }
    });
    return () => wanted.abort();
  }, inputs);
  return answer;
}
