import { FailedTest } from "../panels/FailedTest";
import type { Scene } from "../store/run";
import { pointedInto } from "../store/shown";
import { Table } from "../table/Table";
import { lazy } from "../ui/lazy";

const Trees = lazy(async () => (await import("../panels/Trees")).Trees, <div class="panel" />);
const ObservationTree = lazy(
  async () => (await import("../panels/ObservationTree")).ObservationTree,
  <div class="panel" />,
);
const Search = lazy(async () => (await import("../panels/Search")).Search);

/** The table, or the trees. */
export function Structure({ scene }: { scene: Scene }) {
  const { search, test } = scene.step;
  const below = search ? <Search search={search} /> : test && <FailedTest test={test} />;
  const View = { table: Table, forest: Trees, "observation-tree": ObservationTree }[
    scene.run.summary.structure
  ];
  return (
    <View scene={scene} shown={pointedInto.value}>
      {below}
    </View>
  );
}
