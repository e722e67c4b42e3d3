import type { RowView, TableShape, TableView } from "nlstar-core";
import { useRef } from "preact/hooks";
import { pointed } from "../store/shown";
import { classes } from "../ui/format";
import { elide, plain, Word } from "../ui/Text";
import { Row } from "./Row";
import { HEADER, placed, type Spot, spotOf } from "./spot";

/** Rows, by their ids, and columns to set off besides those that the step marks. */
export interface Marks {
  rows?: number[];
  columns?: number[];
}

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
  /** Whether the rows, or the columns, are only a window. */
  tall: boolean;
  wide: boolean;
  onHover: (spot?: Spot) => void;
  onPick: (spot: Spot) => void;
}

/** A row keeps its elements while it is in view, and then hands them on: changing them is far cheaper than making new. */
function useKeys(rows: RowView[]): Map<number, number> {
  const held = useRef({ keys: new Map<number, number>(), made: 0 }).current;
  const ids = new Set(rows.map(({ id }) => id));
  const free = [...held.keys].flatMap(([id, key]) => (ids.has(id) ? [] : key));
  return (held.keys = new Map([...ids].map((id) => [id, held.keys.get(id) ?? free.shift() ?? held.made++])));
}

/** Says that there are further columns on one side. A screen reader is told by their indices. */
const more = (sign: string, count: number) =>
  count > 0 && (
    <span class="further" aria-hidden="true" title={`${count} more`}>
      {sign}
    </span>
  );

/** A window of the observation table as a real table. */
export function Grid({ id, view, shape, allNew, cursor, marks, active, tall, wide, onHover, onPick }: Props) {
  const stateColumn = shape.columns + 3;
  const columns = view.columns.map(({ index }) => ({ index, marked: marks?.columns?.includes(index) }));
  const before = columns[0]!.index;
  const after = shape.columns - before - columns.length;
  const keys = useKeys(view.rows);
  const line = (row: RowView) => (
    <Row
      key={keys.get(row.id)}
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
      class={classes("observations", { tall, wide, active })}
      aria-label="Observation table"
      aria-rowcount={shape.rows + 1}
      aria-colcount={stateColumn}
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
            row{more("‹", before)}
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
            state{more("›", after)}
          </th>
        </tr>
      </thead>
      <tbody>{view.rows.map(line)}</tbody>
    </table>
  );
}
