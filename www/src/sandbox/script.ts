// In the core worker: turns a link's code into the function that the core learns.
import type { Settings, System } from "nlstar-core";
import type { Interpreter } from "./interpreter";

const HEARTBEAT_MS = 200;

type Callable = (...args: unknown[]) => unknown;

/** The settings' function. It tells `alive` now and then that its calls are still returning. */
export function scriptSystem(interpret: Interpreter, { js = "", seed }: Settings, alive: () => void): System {
  // The first call must tell, however young the worker is, since that starts the watchdog.
  let last = -Infinity;
  const watched =
    (call: Callable): Callable =>
    (...args) => {
      if (performance.now() - last > HEARTBEAT_MS) {
        last = performance.now();
        alive();
      }
      const result = call(...args);
      return typeof result === "function" ? watched(result as Callable) : result;
    };
  // The core shows an error's line, so the code is evaluated in the first call that it makes.
  let main: Callable | undefined;
  return watched((...args) => (main ??= interpret(js, seed))(...args)) as System;
}
