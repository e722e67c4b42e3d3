import { Automaton } from "../panels/Automaton";
import { Expression } from "../panels/Expression";
import { AnotherCounterexample, Unused } from "../panels/Given";
import { Script } from "../panels/Script";
import { Sentence } from "../panels/Sentence";
import { Tabs } from "../panels/Tabs";
import { TakeOver } from "../panels/TakeOver";
import { Transport } from "../panels/Transport";
import { Welcome } from "../panels/Welcome";
import { comparing, isLanding } from "../store/link";
import { failure, problem, scene, work } from "../store/run";
import { isScript } from "../store/script";
import { lazy } from "../ui/lazy";
import { Structure } from "./Structure";
import { Workbench } from "./Workbench";

const Lab = lazy(async () => (await import("../lab/Lab")).Lab);

export function Steps() {
  const now = scene.value;
  if (!now && problem.value)
    return (
      <div class="waiting">
        <p>The run will be here once the {isScript.value ? "function" : "expression"} can be learned.</p>
      </div>
    );
  if (!now) return <div class="waiting late">{failure.value || work.value ? "" : "Loading…"}</div>;
  return (
    <>
      <Unused scene={now} />
      <div class="controls">
        <Transport scene={now} />
        <Sentence step={now.step}>
          <AnotherCounterexample scene={now} />
          <TakeOver scene={now} />
        </Sentence>
      </div>
      <Workbench
        structure={<Structure scene={now} />}
        automaton={<Automaton scene={now} />}
        details={
          <Tabs
            scene={now}
            offered={now.run.summary.target ? undefined : ["algorithm", "dialogue", "word"]}
          />
        }
      />
    </>
  );
}

/** The main screen: an expression, and its run step by step or all its runs side by side. */
export const Watch = () => (
  <>
    {isLanding.value && <Welcome binders />}
    {isScript.value ? <Script /> : <Expression />}
    {comparing.value ? <Lab /> : <Steps />}
  </>
);
