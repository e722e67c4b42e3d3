import type { RowView, Shown, TableView } from "nlstar-core";
import { useQuery } from "../store/query";
import type { Scene } from "../store/run";
import { clamp } from "../ui/format";
import type { Range } from "../ui/rows";

/** What the table shows: the part in view, or the last that was, until its successor has been fetched. */
export interface Fetched {
  scene: Scene;
  view: TableView;
  /** The place at which the first of its rows is rendered. */
  first: number;
}

/** Fetches a window of the table, and the `pinned` rows wherever they are. Those outside it stand at its ends. */
export function useTableView(
  scene: Scene,
  shown: Shown | undefined,
  rows: Range,
  columns: Range,
  pinned: number[],
): Fetched | undefined {
  const { first, count } = rows;
  const fetch = (row: number, rows: number) =>
    scene.run.quick.table(
      scene.step.index,
      { row, rows, column: columns.first, columns: columns.count },
      shown,
    );
  const fetchEach = async (places: number[]): Promise<RowView[]> =>
    (await Promise.all(places.map((place) => fetch(place, 1)))).flatMap(({ rows }) => rows);
  return useQuery(async () => {
    const [above, view, below] = await Promise.all([
      fetchEach(pinned.filter((place) => place < first)),
      fetch(first, count),
      fetchEach(pinned.filter((place) => place >= first + count)),
    ]);
    return {
      scene,
      view: { ...view, rows: [...above, ...view.rows, ...below] },
      first: first - above.length,
    };
  }, [scene, shown, first, count, columns.first, columns.count, pinned.join()]).value;
}

/** Leaves so many of the fetched columns: those asked for or, until they have come, the nearest. */
export function narrowed(fetched: Fetched, { first, count }: Range): Fetched {
  const { view } = fetched;
  const start = clamp(first - (view.columns[0]?.index ?? 0), 0, Math.max(view.columns.length - count, 0));
  const cut = <T>(all: T[]) => all.slice(start, start + count);
  const rows = view.rows.map((row) => ({ ...row, cells: cut(row.cells) }));
  return { ...fetched, view: { ...view, columns: cut(view.columns), rows } };
}
