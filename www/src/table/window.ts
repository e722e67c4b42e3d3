import type { Shown, TableView } from "nlstar-core";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { useQuery } from "../store/query";
import type { Scene } from "../store/run";
import { Sheet } from "../store/sheet";
import type { Slice, Span } from "../ui/slice";

/** What the table shows: the part in view, or the last that was, until its successor has been fetched. */
export interface Drawn {
  scene: Scene;
  view: TableView;
}

/** After a move of so many rows, reading ahead starts again from the new place. */
const FAR = 4096;

const isSame = (a?: Shown, b?: Shown) => JSON.stringify(a) === JSON.stringify(b);

/** A step fetches only what it shows. The rest is read ahead after a scroll, or a call of `readAhead`. */
export function useTableWindow(scene: Scene, shown: Shown | undefined, rows: Slice, columns: Span) {
  const sheet = useMemo(
    () =>
      isSame(scene.sheet!.shown, shown) ? scene.sheet! : new Sheet(scene.session.run, scene.step, shown),
    [scene, shown],
  );
  const drawn = useRef<Drawn>(undefined);
  // A new step may be about rows far away. They are drawn first and scrolled to afterwards, so no frame is blank.
  const { row } = sheet.shape;
  const { first, count } = drawn.current?.scene !== scene && row !== undefined ? rows.aim(row) : rows;
  const window = { row: first, rows: count, column: columns.first, columns: columns.count };
  const view = sheet.view(window);
  if (view) drawn.current = { scene, view };
  useQuery(() => (view ? undefined : sheet.load(window)), view ? [0, 0] : [sheet, JSON.stringify(window)]);

  const [pointedAt, setPointedAt] = useState<Sheet>();
  const opening = useMemo(() => first, [sheet]);
  const isBrowsed = !rows.whole && (pointedAt === sheet || Math.abs(first - opening) > count / 2);
  useEffect(() => {
    if (!isBrowsed) return;
    const reading = new AbortController();
    // A failure is reported by the calls that something on screen waits for.
    sheet.readAhead(window, reading.signal).catch(() => undefined);
    return () => reading.abort();
  }, [isBrowsed, sheet, Math.floor(first / FAR), columns.first]);
  return { drawn: drawn.current, readAhead: () => setPointedAt(sheet) };
}
