import type { Greeting } from "./handshake";
import { partAddress, partBytes } from "./parts";

type Kind = "core" | "layout";

/** Remembers a success, but not a failure: the next call tries again. */
function once<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () =>
    (made ??= make().catch((error: unknown) => {
      made = undefined;
      throw error;
    }));
}

// Compiling from bytes, not from the response, works whatever type the server gives a .wasm file.
const compiledCore = once(async () => WebAssembly.compile(await partBytes("wasm")));

const scriptOf = (kind: Kind) =>
  once(
    async () =>
      partAddress(kind) ??
      URL.createObjectURL(new Blob([await partBytes(kind)], { type: "text/javascript" })),
  );
const scripts = { core: scriptOf("core"), layout: scriptOf("layout") };

/**
 * A new worker that is ready for requests; rejects with the reason if it cannot be had.
 * The core is compiled once per page, so terminating a worker and starting another is a cheap way to cancel.
 */
export async function startWorker(kind: Kind): Promise<Worker> {
  const worker = new Worker(await scripts[kind](), { name: kind });
  const listening = new AbortController();
  try {
    await new Promise<void>((resolve, reject) => {
      const { signal } = listening;
      const greeted = ({ data }: MessageEvent<Greeting>) =>
        data.ready ? resolve() : reject(new Error(data.reason));
      const failed = (event: ErrorEvent) => {
        event.preventDefault();
        reject(new Error(event.message || `the script of the ${kind} worker could not be loaded`));
      };
      worker.addEventListener("message", greeted, { signal });
      worker.addEventListener("error", failed, { signal });
      if (kind === "core")
        compiledCore()
          .then((module) => worker.postMessage(module))
          .catch(reject);
    });
    return worker;
  } catch (error) {
    worker.terminate();
    throw error;
  } finally {
    listening.abort();
  }
}
