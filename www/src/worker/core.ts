import * as core from "nlstar-core";
import { loadCore } from "../boot/load-core";
import { newInterpreter } from "../sandbox/interpreter";
import { scriptSystem } from "../sandbox/script";
import { plainProblem, Refusal } from "./protocol";
import { serve } from "./serve";

let run: core.Run | undefined;

/** A worker holds one run at a time. */
const holder = {
  learn(settings: core.Settings, progress?: (counts: core.Counts) => void): void {
    holder.forget();
    run = new core.Run(settings, progress);
  },
  async learnScript(
    quickjs: WebAssembly.Module,
    settings: core.Settings,
    alive: () => void,
    progress?: (counts: core.Counts) => void,
  ): Promise<void> {
    const system = scriptSystem(await newInterpreter(quickjs), settings, alive);
    holder.forget();
    run = core.Run.ofSystem(system, settings, progress);
  },
  forget(): void {
    run?.free();
    run = undefined;
  },
};
export type Holder = typeof holder;

// `startWorker` reports a failure to load.
loadCore().catch(() => undefined);
serve({
  core: () => core,
  holder: () => holder,
  run() {
    if (!run) throw new Refusal(plainProblem("This run is no longer in memory."));
    return run;
  },
});
