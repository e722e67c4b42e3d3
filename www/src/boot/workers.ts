import { type Greeting, reportEnd } from "./handshake";
import { type Part, partAddress, partBytes } from "./parts";

export type WorkerKind = "core" | "layout";

/** Remembers each success, but no failure: the next call tries again. */
function once<T>(make: (part: Part) => Promise<T>): (part: Part) => Promise<T> {
  const made = new Map<Part, Promise<T>>();
  return (part) => {
    if (!made.has(part)) {
      made.set(part, make(part));
      made.get(part)!.catch(() => made.delete(part));
    }
    return made.get(part)!;
  };
}

// Compiling from bytes, not from the response, works whatever type the server gives a .wasm file.
export const compiled = once(async (part) => WebAssembly.compile(await partBytes(part)));

const script = once(
  async (part) =>
    partAddress(part) ?? URL.createObjectURL(new Blob([await partBytes(part)], { type: "text/javascript" })),
);

/**
 * A new worker that is ready for requests; rejects with the reason if it cannot be had.
 * The core is compiled once per page, so terminating a worker and starting another is a cheap way to cancel.
 */
export async function startWorker(kind: WorkerKind): Promise<Worker> {
  const worker = new Worker(await script(kind), { name: kind });
  const listening = new AbortController();
  try {
    const lock = await new Promise<string | undefined>((resolve, reject) => {
      const { signal } = listening;
      const greeted = ({ data }: MessageEvent<Greeting>) =>
        data.ready ? resolve(data.lock) : reject(new Error(data.reason));
      const failed = (event: ErrorEvent) => {
        event.preventDefault();
        reject(new Error(event.message || "its script could not be fetched"));
      };
      worker.addEventListener("message", greeted, { signal });
      worker.addEventListener("error", failed, { signal });
      if (kind === "layout") return;
      compiled("wasm")
        .then((module) => worker.postMessage(module))
        .catch(reject);
    });
    if (lock) reportEnd(worker, lock).catch(() => undefined);
    return worker;
  } catch (error) {
    worker.terminate();
    throw error;
  } finally {
    listening.abort();
  }
}
