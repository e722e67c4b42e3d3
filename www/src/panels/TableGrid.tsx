import type { RowView, TableShape, TableView } from "nlstar-core";
import { useMemo } from "preact/hooks";
import { pointed } from "../store/shown";
import { classes } from "../ui/format";
import { elide, entryClass, Indexed, plain, Word } from "../ui/Text";

/** The row of the column headers, or the column of the row headers. */
export const HEADER = -1;

/** A cell or a header, by its place. */
export interface Spot {
  row: number;
  column: number;
}

/** Rows, by their ids, and columns to set off besides those that the step marks. */
export interface Marks {
  rows?: number[];
  columns?: number[];
}

export const spotId = (table: string, { row, column }: Spot): string => `${table}:${row}:${column}`;

interface Props {
  id: string;
  view: TableView;
  shape: TableShape;
  /** Where everything is new, nothing is marked so. */
  allNew: boolean;
  cursor?: Spot;
  marks?: Marks;
  /** Whether a click does more than explain. */
  active: boolean;
  /** The window's place in pixels, along each axis that is not rendered whole. */
  top?: number;
  left?: number;
  onHover: (spot?: Spot) => void;
  onPick: (spot: Spot) => void;
}

function spotOf({ target }: Event): Spot | undefined {
  const cell = (target as Element).closest("td, th");
  const row = cell?.parentElement?.getAttribute("aria-rowindex");
  if (!cell || !row) return undefined;
  return { row: Number(row) - 2, column: Number(cell.getAttribute("data-column") ?? HEADER) };
}

function placed(table: string, spot: Spot, cursor?: Spot) {
  const isCursor = cursor?.row === spot.row && cursor.column === spot.column;
  return {
    // An id on every cell would have to be rewritten whenever the window moves.
    id: isCursor || spot.row === HEADER ? spotId(table, spot) : undefined,
    "data-column": spot.column,
    "data-cursor": isCursor || undefined,
    "aria-colindex": spot.column + 3,
  };
}

interface RowProps extends Pick<Props, "id" | "allNew" | "cursor"> {
  row: RowView;
  columns: { index: number; marked?: boolean }[];
  stateColumn: number;
  /** The name of the half of the table that starts with this row. */
  half?: string;
  marked?: boolean;
  lit: boolean;
}

function drawRow({ id, row, columns, stateColumn, allNew, half, cursor, marked, lit }: RowProps) {
  const at = (column: number) => placed(id, { row: row.index, column }, cursor);
  const look = {
    fresh: row.fresh && !allNew,
    witness: row.witness,
    marked,
    lit,
    "lower-start": half && !row.upper,
  };
  return (
    <tr aria-rowindex={row.index + 2} class={classes("", look)}>
      <td class="depth" aria-colindex={1} data-half={half}>
        {row.depth}
      </td>
      <th scope="row" class="label" {...at(HEADER)}>
        <div>
          <Word tokens={row.label} most={40} />
        </div>
      </th>
      {row.cells.map(({ entry, fresh, witness, deduced }, place) => {
        const { index, marked } = columns[place]!;
        const look = { fresh: fresh && !allNew, witness, marked, deduced };
        return (
          <td class={classes(`cell ${entryClass(entry)}`, look)} {...at(index)}>
            {entry}
          </td>
        );
      })}
      <td class="state" aria-colindex={stateColumn}>
        {row.state !== undefined && (
          <span class={classes("badge", { upper: row.upper })}>
            <Indexed letter="q" index={row.state} />
          </span>
        )}
      </td>
    </tr>
  );
}

/** Most steps, scrolls and pointings leave most rows as they are, and comparing is far cheaper than drawing. */
const Row = (props: RowProps) => useMemo(() => drawRow(props), [JSON.stringify(props)]);

/** A window of the observation table as a real table. */
export function TableGrid({
  id,
  view,
  shape,
  allNew,
  cursor,
  marks,
  active,
  top,
  left,
  onHover,
  onPick,
}: Props) {
  const stateColumn = shape.columns + 3;
  const columns = view.columns.map(({ index }) => ({ index, marked: marks?.columns?.includes(index) }));
  const line = (row: RowView) => (
    <Row
      key={row.id}
      id={id}
      row={row}
      columns={columns}
      stateColumn={stateColumn}
      allNew={allNew}
      half={row.index === 0 ? "S" : row.index === shape.upper ? "S·A" : undefined}
      cursor={cursor?.row === row.index ? cursor : undefined}
      marked={marks?.rows?.includes(row.id)}
      lit={row.reaches !== undefined && row.reaches === pointed.value}
    />
  );

  return (
    <table
      class={classes("observations", { tall: top !== undefined, wide: left !== undefined, active })}
      aria-label="Observation table"
      aria-rowcount={shape.rows + 1}
      aria-colcount={stateColumn}
      style={{ top: `${top ?? 0}px`, left: `${left ?? 0}px` }}
      onPointerOver={(event) => event.pointerType === "mouse" && onHover(spotOf(event))}
      onPointerLeave={(event) => event.pointerType === "mouse" && onHover()}
      onClick={(event) => {
        const spot = spotOf(event);
        if (spot) onPick(spot);
      }}
    >
      <thead>
        <tr aria-rowindex={1}>
          <th scope="col" class="depth" aria-colindex={1}>
            depth
          </th>
          <th scope="col" class="label" aria-colindex={2}>
            row
          </th>
          {view.columns.map(({ index, label, fresh, witness }) => (
            <th
              key={index}
              scope="col"
              class={classes("cell", {
                fresh: fresh && !allNew,
                witness,
                marked: marks?.columns?.includes(index),
              })}
              {...placed(id, { row: HEADER, column: index }, cursor)}
            >
              <div title={plain(elide(label, 120))}>
                <Word tokens={label} most={24} />
              </div>
            </th>
          ))}
          <th scope="col" class="state" aria-colindex={stateColumn}>
            state
          </th>
        </tr>
      </thead>
      <tbody>{view.rows.map(line)}</tbody>
    </table>
  );
}
