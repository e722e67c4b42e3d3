import type { Shown, TableShape, TableView, Window } from "nlstar-core";
import { useRef } from "preact/hooks";
import { useQuery } from "../store/query";
import type { Scene } from "../store/run";
import { clamp } from "../ui/format";
import type { Slice } from "../ui/slice";

/** While the table is being scrolled, so many rows beyond each end of the view are fetched ahead. */
const AHEAD = 48;

interface Fetched {
  scene: Scene;
  shape: TableShape;
  shown?: Shown;
  window: Window;
  view: TableView;
}

/**
 * The part of the table that is in view. Rows fetched ahead are drawn in the very frame that scrolls to them;
 * a step or a jump fetches only what it shows, which is quicker.
 */
export function useTableWindow(
  scene: Scene,
  shape: TableShape,
  shown: Shown | undefined,
  rows: Slice,
  columns: Slice,
): Fetched | undefined {
  const last = useRef<Fetched>(undefined);
  const { value } = useQuery(async () => {
    const held = last.current?.scene === scene ? last.current : undefined;
    // A new step may be about rows far away. They are fetched first and scrolled to afterwards, so no frame is blank.
    const first = !held && shape.row !== undefined ? rows.firstAfterReveal(shape.row) : rows.first;
    const around = (margin: number): Window => {
      const row = Math.max(0, first - margin);
      const end = Math.min(shape.rows, first + rows.count + margin);
      return { row, rows: Math.max(0, end - row), column: columns.first, columns: columns.count };
    };
    const isNear = held && distance(held.window, first) <= rows.count;
    if (isNear && held.shown === shown && covers(held.window, around(AHEAD / 2))) return held;
    const window = around(isNear ? AHEAD : 0);
    return {
      scene,
      shape,
      shown,
      window,
      view: await scene.session.run.table(scene.step.index, window, shown),
    };
  }, [scene, shown, rows.first, rows.count, columns.first, columns.count]);
  last.current = value;
  if (!value) return undefined;
  const all = value.view.rows;
  const start = clamp(rows.first - value.window.row, 0, Math.max(0, all.length - rows.count));
  return { ...value, view: { ...value.view, rows: all.slice(start, start + rows.count) } };
}

const distance = ({ row, rows }: Window, place: number) => Math.abs(clamp(place, row, row + rows) - place);

const covers = (held: Window, wanted: Window) =>
  held.column === wanted.column &&
  held.columns === wanted.columns &&
  held.row <= wanted.row &&
  held.row + held.rows >= wanted.row + wanted.rows;
