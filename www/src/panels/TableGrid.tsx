import type { RowView, TableShape, TableView } from "nlstar-core";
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
  const at = (row: number, column: number) => ({
    id: spotId(id, { row, column }),
    "data-column": column,
    "data-cursor": (cursor?.row === row && cursor.column === column) || undefined,
    "aria-colindex": column + 3,
  });
  const stateColumn = shape.columns + 3;

  const line = (row: RowView) => (
    <tr
      key={row.id}
      aria-rowindex={row.index + 2}
      class={classes("", {
        fresh: row.fresh && !allNew,
        witness: row.witness,
        marked: marks?.rows?.includes(row.id),
        lit: row.reaches !== undefined && row.reaches === pointed.value,
        "lower-start": row.index === shape.upper,
      })}
    >
      <td
        class="depth"
        aria-colindex={1}
        data-half={row.index === 0 ? "S" : row.index === shape.upper ? "S·A" : undefined}
      >
        {row.depth}
      </td>
      <th scope="row" class="label" {...at(row.index, HEADER)}>
        <div>
          <Word tokens={row.label} most={40} />
        </div>
      </th>
      {row.cells.map(({ entry, fresh, witness, deduced }, place) => {
        const column = view.columns[place]!.index;
        const marked = marks?.columns?.includes(column);
        return (
          <td
            key={column}
            class={classes("cell", { fresh: fresh && !allNew, witness, marked })}
            {...at(row.index, column)}
          >
            <span class={classes(entryClass(entry), { deduced })} title={deduced ? "deduced" : undefined}>
              {entry}
            </span>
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
              {...at(HEADER, index)}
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
      <tbody aria-label="Rows of S">{view.rows.filter((row) => row.upper).map(line)}</tbody>
      <tbody aria-label="Their extensions">{view.rows.filter((row) => !row.upper).map(line)}</tbody>
    </table>
  );
}
