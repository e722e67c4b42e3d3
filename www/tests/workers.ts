// Scripted workers, in place of `boot/workers`. A test answers their calls itself, or gives the `script` an `answer`.
import { vi } from "vitest";

export class FakeWorker {
  /** The requests that have had no reply. */
  open = [];
  /** The names of all requests. */
  asked = [];
  ended = false;

  postMessage(request) {
    this.open.push(request);
    this.asked.push(request.name);
    const reply = script.answer?.(request, this);
    if (reply) queueMicrotask(() => this.reply(request.name, reply));
  }

  terminate() {
    this.ended = true;
  }

  /** Replies to the oldest open call of that name. */
  reply(name, reply) {
    const place = this.open.findIndex((request) => request.name === name);
    const { id } = this.open[place];
    if (!("callback" in reply)) this.open.splice(place, 1);
    if (!this.ended) this.onmessage({ data: { id, ...reply } });
  }
}

export const script = { workers: [], answer: undefined, failure: undefined };

export async function startWorker() {
  if (script.failure) throw new Error(script.failure);
  script.workers.push(new FakeWorker());
  return script.workers.at(-1);
}

/** Lets promises settle, and so much of the fake time pass. */
export const pass = (milliseconds = 0) => vi.advanceTimersByTimeAsync(milliseconds);

export const refusal = (message, limit = false) => ({ problem: { limit, remark: { message } } });

/** Gives a test fresh modules, no workers and a fake clock. */
export function reset() {
  Object.assign(script, { workers: [], answer: undefined, failure: undefined });
  vi.resetModules();
  vi.doMock("../src/boot/workers", () => ({ startWorker }));
  vi.useFakeTimers();
  vi.clearAllTimers();
}
