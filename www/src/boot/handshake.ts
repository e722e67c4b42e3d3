/** A worker's first message. The page sends it no request before this. */
export type Greeting = { ready: true; lock?: string } | { ready: false; reason: string };

/** In a worker: tells `startWorker` how the loading went, and passes the outcome on. */
export function announce<T>(loading: Promise<T>): Promise<T> {
  const greet = (greeting: Greeting) => postMessage(greeting);
  // Only secure pages with an origin have locks.
  Promise.all([holdLock().catch(() => undefined), loading]).then(
    ([lock]) => greet({ ready: true, lock }),
    (error: unknown) =>
      greet({ ready: false, reason: error instanceof Error ? error.message : String(error) }),
  );
  return loading;
}

/** Takes a lock that the browser frees when this worker ends, and gives its name. */
const holdLock = () =>
  new Promise<string>((resolve, reject) => {
    const name = crypto.randomUUID();
    navigator.locks.request(name, () => new Promise(() => resolve(name))).catch(reject);
  });

/**
 * In the page: raises an `error` on a worker once it has ended. A closed worker sends no event, and by its silence
 * it cannot be told from a busy one, but its lock comes free.
 */
export async function reportEnd(worker: Worker, lock: string): Promise<void> {
  // A browser may keep the locks of a worker made from a blob apart from the page's.
  if (await navigator.locks.request(lock, { ifAvailable: true }, (free) => free !== null)) return;
  await navigator.locks.request(lock, () =>
    worker.dispatchEvent(new ErrorEvent("error", { message: "it was closed" })),
  );
}
