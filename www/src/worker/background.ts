// Work whose length depends on what was typed. It must never reach the worker that serves the screen.
import { CoreClient } from "./client";
import { Cancelled } from "./protocol";

/** Work that takes longer has grown its worker, and a wasm memory never shrinks: only ending it gives that back. */
export const LONG_MS = 250;

let idle: CoreClient | undefined;

/** Gives a job a worker of its own, which `signal` ends at once. */
export async function inBackground<T>(
  signal: AbortSignal,
  job: (client: CoreClient) => Promise<T>,
): Promise<T> {
  if (signal.aborted) throw new Cancelled();
  const client = idle ?? new CoreClient();
  idle = undefined;
  const [started, cancel] = [performance.now(), () => client.cancel()];
  signal.addEventListener("abort", cancel);
  try {
    return await job(client);
  } finally {
    signal.removeEventListener("abort", cancel);
    if (idle || signal.aborted || performance.now() - started > LONG_MS) cancel();
    else idle = client;
  }
}
