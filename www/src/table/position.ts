// Places in the table, and the keyboard's way between them.
import type { TableShape } from "nlstar-core";
import { clamp } from "../ui/format";

/** The row of the column headers, or the column of the row headers. */
export const HEADER = -1;

/** A cell or a header, by its place. */
export interface Position {
  row: number;
  column: number;
}

export const cellId = (table: string, { row, column }: Position): string => `${table}:${row}:${column}`;

/** The attributes of the element at a position. */
export function placed(table: string, position: Position, cursor?: Position) {
  const isCursor = cursor?.row === position.row && cursor.column === position.column;
  return {
    id: isCursor ? cellId(table, position) : undefined,
    "data-column": position.column,
    "data-cursor": isCursor || undefined,
    "aria-colindex": position.column + 3,
  };
}

export function positionOf({ target }: Event): Position | undefined {
  const cell = (target as Element).closest("td, th");
  const row = cell?.parentElement?.getAttribute("aria-rowindex");
  if (!cell || !row) return undefined;
  return { row: Number(row) - 2, column: Number(cell.getAttribute("data-column") ?? HEADER) };
}

/** Where a key takes the cursor. `least` is the first place on either axis. */
export function moved(
  from: Position | undefined,
  { key, ctrlKey }: KeyboardEvent,
  shape: TableShape,
  least: number,
) {
  const far = Number.MAX_SAFE_INTEGER;
  const by: Record<string, [rows: number, columns: number]> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    PageUp: [-10, 0],
    PageDown: [10, 0],
    // Without a cursor, the arrows across go on stepping through the run.
    ...(from && { ArrowLeft: [0, -1], ArrowRight: [0, 1] }),
    Home: [ctrlKey ? -far : 0, -far],
    End: [ctrlKey ? far : 0, far],
  };
  const move = by[key];
  if (!move) return undefined;
  const { row = -1, column = 0 } = from ?? {};
  const to = {
    row: clamp(row + move[0], least, shape.rows - 1),
    column: clamp(column + move[1], least, shape.columns - 1),
  };
  return to.row === HEADER && to.column === HEADER ? { row: 0, column: HEADER } : to;
}
