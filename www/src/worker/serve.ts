import type { Problem } from "nlstar-core";
import { Refusal, type Reply, type Request } from "./protocol";

type Scope = Record<string, (...args: unknown[]) => unknown>;

const isProblem = (error: unknown): error is Problem =>
  typeof error === "object" && error !== null && "remark" in error;

/** In a worker: answers the calls of a `Client`, in order, but one that returns a promise when that is settled. */
export function serve(scopes: Record<string, () => object>): void {
  const reply = (message: Reply) => postMessage(message);
  addEventListener("message", ({ data }: MessageEvent<Request>) => {
    const { id, scope, name, args, callbacks } = data;
    for (const callback of callbacks) args[callback] = (...args: unknown[]) => reply({ id, callback, args });
    const fail = (error: unknown) => {
      const problem = error instanceof Refusal ? error.problem : error;
      reply(isProblem(problem) ? { id, problem } : { id, crash: String(error) });
    };
    try {
      const value = (scopes[scope]!() as Scope)[name]!(...args);
      if (value instanceof Promise) value.then((value: unknown) => reply({ id, value }), fail);
      else reply({ id, value });
    } catch (error) {
      fail(error);
    }
  });
}
