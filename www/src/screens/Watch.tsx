import { Automaton } from "../panels/Automaton";
import { Expression } from "../panels/Expression";
import { Sentence } from "../panels/Sentence";
import { Tabs } from "../panels/Tabs";
import { Transport } from "../panels/Transport";
import { comparing } from "../store/link";
import { failure, problem, scene, type Scene, work } from "../store/run";
import { shown } from "../store/shown";
import { Table } from "../table/Table";
import { lazy } from "../ui/lazy";
import { Workbench } from "./Workbench";

const Lab = lazy(async () => (await import("../lab/Lab")).Lab);
const Trees = lazy(async () => (await import("../panels/Trees")).Trees, <div class="panel" />);
const Search = lazy(async () => (await import("../panels/Search")).Search);

/** The table, or the trees. */
export function Knowledge({ scene }: { scene: Scene }) {
  const { table, search } = scene.step;
  const below = search && <Search search={search} />;
  return table ? (
    <Table scene={scene} shown={shown.value}>
      {below}
    </Table>
  ) : (
    <Trees scene={scene} shown={shown.value}>
      {below}
    </Trees>
  );
}

function Run() {
  const now = scene.value;
  if (!now && problem.value)
    return (
      <div class="waiting">
        <p>The run will be here once the expression can be learnt.</p>
      </div>
    );
  if (!now) return <div class="waiting late">{failure.value || work.value ? "" : "Loading…"}</div>;
  return (
    <>
      <Transport scene={now} />
      <Sentence step={now.step} />
      <Workbench
        knowledge={<Knowledge scene={now} />}
        automaton={<Automaton scene={now} />}
        details={<Tabs scene={now} />}
      />
    </>
  );
}

/** The main screen: an expression, and its run step by step or all its runs side by side. */
export const Watch = () => (
  <>
    <Expression />
    {comparing.value ? <Lab /> : <Run />}
  </>
);
