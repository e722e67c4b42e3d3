import * as core from "nlstar-core";
import { loadCore } from "../boot/load-core";
import { plainProblem, Refusal, type Request } from "./protocol";
import { serve } from "./serve";

let run: core.Run | undefined;

/** A worker holds one run at a time. */
const holder = {
  learn(settings: core.Settings, progress?: (counts: core.Counts) => void): void {
    holder.forget();
    run = new core.Run(settings, progress);
  },
  forget(): void {
    run?.free();
    run = undefined;
  },
};
export type Holder = typeof holder;

const isSlim = !("play" in core.Run.prototype);

function lacks({ scope, name, args }: Request): boolean {
  if (scope === "holder") return name === "learn" && (args[0] as core.Settings).mode !== "watch";
  return !(name in (scope === "run" ? core.Run.prototype : core));
}

// `startWorker` reports a failure to load.
loadCore().catch(() => undefined);
serve(
  {
    core: () => core,
    holder: () => holder,
    run() {
      if (!run) throw new Refusal(plainProblem("This run is no longer in memory."));
      return run;
    },
  },
  isSlim ? lacks : undefined,
);
