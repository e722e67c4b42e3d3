import type { TableShape, TableView } from "nlstar-core";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { pointed } from "../store/shown";
import { classes } from "../ui/format";
import { elide, plain, Word } from "../ui/Text";
import { Body } from "./body";
import type { Hidden } from "./columns";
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
  hidden: Hidden;
  onHover: (spot?: Spot) => void;
  onPick: (spot: Spot) => void;
}

/** Says that there are further columns on one side. A screen reader is told by their indices. */
const more = (sign: string) => (
  <span class="further" aria-hidden="true" title="More columns">
    {sign}
  </span>
);

/** A window of the observation table as a real table. */
export function Grid(props: Props) {
  const { id, view, shape, allNew, cursor, marks, active, tall, wide, hidden, onHover, onPick } = props;
  const stateColumn = shape.columns + 3;
  const columns = view.columns.map(({ index }) => ({ index, marked: marks?.columns?.includes(index) }));
  const [before, after] = hidden;
  const body = useRef<HTMLTableSectionElement>(null);
  const [lines] = useState(() => new Body());
  const looks = {
    table: id,
    columns,
    stateColumn,
    lower: shape.upper,
    allNew,
    cursor,
    markedRows: marks?.rows,
    pointed: pointed.value,
  };
  useLayoutEffect(() => lines.show(body.current!, view.rows, looks));
  // A scroll up or down leaves the head as it is.
  const head = useMemo(
    () => (
      <thead>
        <tr aria-rowindex={1}>
          <th scope="col" class="depth" aria-colindex={1}>
            depth
          </th>
          <th scope="col" class="label" aria-colindex={2}>
            row{before && more("‹")}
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
            state{after && more("›")}
          </th>
        </tr>
      </thead>
    ),
    [shape, columns[0]!.index, columns.length, before, after, marks, cursor],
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
      {head}
      <tbody ref={body} />
    </table>
  );
}
