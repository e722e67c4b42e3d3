// A link may come from anyone, so its code runs in QuickJS, which has no page, network, storage or clock.
import variant from "@jitl/quickjs-wasmfile-release-sync";
import {
  DefaultIntrinsics,
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
  type QuickJSWASMModule,
} from "quickjs-emscripten-core";

/** QuickJS asks whether to go on after so many jumps and calls. Counting them keeps a run a function of its link. */
const STEPS_PER_TICK = 10_000;
const STEPS_PER_CALL = 10_000_000;
const STEPS_PER_RUN = 500_000_000;
const MEGABYTES = 64;
/** QuickJS must run out of stack before the browser does. */
const STACK_BYTES = 128 * 1024;
const LONGEST_TEXT = 10_000;
const FILE = "target.js";

/**
 * Seeds `Math.random` (a Weyl sequence through MurmurHash3's finaliser), adds a `console` that does nothing, and gives a
 * private `JSON.parse`.
 */
const PRELUDE = `seed => {
  globalThis.console = new Proxy({}, { get: () => () => {} });
  Math.random = () => {
    let z = (seed = (seed + 0x9e3779b9) | 0);
    z = Math.imul(z ^ (z >>> 16), 0x85ebca6b);
    z = Math.imul(z ^ (z >>> 13), 0xc2b2ae35);
    return ((z ^ (z >>> 16)) >>> 0) / 2 ** 32;
  };
  const { parse } = JSON;
  return (callee, json) => callee(...parse(json));
}`;

/** What went wrong in the code. The core points at the line and column, which count from 1. */
export class ScriptError extends Error {
  /** Whether it came before the function was ever called, so that no word is to blame. */
  beforeCall = false;

  constructor(
    message: string,
    readonly line?: number,
    readonly column?: number,
  ) {
    super(message);
  }
}

/** Evaluates code, and gives the function that it ends with as one that can be called from outside. */
export type Interpreter = (code: string, seed: number) => (...args: unknown[]) => unknown;

/** A new instance of QuickJS. Nothing in it is ever freed: all of it goes with the last function that it gave. */
export async function newInterpreter(wasmModule: WebAssembly.Module): Promise<Interpreter> {
  // QuickJS cannot measure its own allocations here, so its memory as a whole is what is limited.
  const wasmMemory = new WebAssembly.Memory({ initial: 256, maximum: MEGABYTES * 16 });
  const grow = wasmMemory.grow.bind(wasmMemory);
  let isFull = false;
  wasmMemory.grow = (pages: number) => {
    isFull = true;
    const before = grow(pages);
    isFull = false;
    return before;
  };
  const quickjs = await newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmModule, wasmMemory }));
  return (code, seed) => {
    try {
      return new Sandbox(quickjs, seed, () => isFull).load(code);
    } catch (error) {
      if (error instanceof ScriptError) error.beforeCall = true;
      throw error;
    }
  };
}

class Sandbox {
  private readonly vm: QuickJSContext;
  private readonly apply: QuickJSHandle;
  private steps = 0;
  private callStart = 0;
  /** The function that the last call returned: a Mealy machine since its reset. */
  private returned?: QuickJSHandle;

  constructor(
    quickjs: QuickJSWASMModule,
    seed: number,
    private readonly isFull: () => boolean,
  ) {
    const runtime = quickjs.newRuntime({ maxStackSizeBytes: STACK_BYTES });
    runtime.setInterruptHandler(() => {
      this.steps += STEPS_PER_TICK;
      return this.excess() !== undefined;
    });
    const vm = (this.vm = runtime.newContext({ intrinsics: { ...DefaultIntrinsics, Date: false } }));
    this.apply = vm.callFunction(vm.evalCode(PRELUDE).unwrap(), vm.undefined, vm.newNumber(seed)).unwrap();
  }

  load(code: string): (...args: unknown[]) => unknown {
    const { vm } = this;
    // Only as an expression does `function (w) {…}` have a value. The line break keeps the columns right.
    const expression = `(\n${code.replace(/;\s*$/, "")}\n)`;
    const isExpression =
      /^\s*function\s*\(/.test(code) ||
      !this.guard(() => vm.evalCode(expression, FILE, { compileOnly: true })).error;
    const source = isExpression ? expression : `\n${code}`;
    const value = this.guard(() => this.value(vm.evalCode(source, FILE, { type: "global" })));
    if (vm.typeof(value) !== "function")
      throw new ScriptError("The code must end with a function, or with the name of one.");
    return this.callable(value);
  }

  private callable(callee: QuickJSHandle): (...args: unknown[]) => unknown {
    const { vm } = this;
    return (...args) =>
      this.guard(() => {
        const result = vm
          .newString(JSON.stringify(args))
          .consume((json) => vm.callFunction(this.apply, vm.undefined, callee, json));
        return this.value(result).consume((value) => this.copy(value));
      });
  }

  /** A value, as seen from outside. Of an object only its sort matters. */
  private copy(value: QuickJSHandle): unknown {
    const { vm } = this;
    switch (vm.typeof(value)) {
      case "function":
        this.returned?.dispose();
        return this.callable((this.returned = value.dup()));
      case "object": {
        if (vm.sameValue(value, vm.null)) return null;
        const state = vm.getPromiseState(value);
        return "notAPromise" in state && state.notAPromise ? {} : Promise.resolve();
      }
      default: {
        const copy: unknown = vm.dump(value);
        if (typeof copy === "string" && copy.length > LONGEST_TEXT)
          throw new ScriptError("The code returned a text past the limit of 10,000 characters.");
        return copy;
      }
    }
  }

  /** The limit that the code has passed. Catching the error that it caused does not help the code. */
  private excess(): string | undefined {
    if (this.isFull()) return `The code needs more than the limit of ${MEGABYTES} MB of memory.`;
    if (this.steps - this.callStart > STEPS_PER_CALL)
      return "The code has not returned within the limit of 10 million steps. Is there an endless loop?";
    if (this.steps > STEPS_PER_RUN) return "The code has passed the limit of 500 million steps for one run.";
  }

  private guard<T>(work: () => T): T {
    this.callStart = this.steps;
    try {
      const result = work();
      if (this.excess()) throw new ScriptError("");
      return result;
    } catch (error) {
      const excess = this.excess();
      if (excess) throw new ScriptError(excess);
      // Any other error is the browser's own: its stack has overflowed, or QuickJS has trapped.
      throw error instanceof ScriptError ? error : new ScriptError(`The code broke down (${String(error)}).`);
    }
  }

  private value(result: ReturnType<QuickJSContext["evalCode"]>): QuickJSHandle {
    if (!result.error) return result.value;
    const thrown: unknown = this.vm.dump(result.error);
    const { name, message, stack } = Object(thrown) as Record<string, unknown>;
    const [, line, column] = new RegExp(`${FILE}:(\\d+):(\\d+)`).exec(String(stack)) ?? [];
    const text =
      typeof message === "string"
        ? `${String(name)}: ${message}`
        : `The code threw ${JSON.stringify(thrown)}`;
    throw new ScriptError(text.slice(0, 200), line ? Number(line) - 1 : undefined, Number(column) || 1);
  }
}
