/** A worker's first message. The page sends it no request before this. */
export type Greeting = { ready: true } | { ready: false; reason: string };

/** In a worker: tells `startWorker` how the loading went, and passes the outcome on. */
export function announce<T>(loading: Promise<T>): Promise<T> {
  const greet = (greeting: Greeting) => postMessage(greeting);
  loading.then(
    () => greet({ ready: true }),
    (error: unknown) =>
      greet({ ready: false, reason: error instanceof Error ? error.message : String(error) }),
  );
  return loading;
}
