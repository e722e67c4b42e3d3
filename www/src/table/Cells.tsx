import type { ColumnView, Entry, RowView, Shown } from "nlstar-core";
import type { TargetedKeyboardEvent } from "preact";
import { useEffect, useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { useQuery } from "../store/query";
import type { Scene } from "../store/run";
import { pointed, pointedArrow, sought, stateOf } from "../store/shown";
import { printing } from "../ui/size";
import { useRowWindow, Windowed } from "../ui/Windowed";
import { printedColumns, useColumns, widthsOf } from "./columns";
import { narrowed, useTableView } from "./fetch";
import { Grid, type Marks } from "./Grid";
import { HEADER, moved, type Position, cellId } from "./position";

/** Sizes in rem. The style sheet gets them as variables. */
const ROW = 1.625;
const HEAD = 2;
const variables = (sizes: Record<string, number>) =>
  Object.fromEntries(Object.entries(sizes).map(([name, size]) => [`--${name}`, `${size}rem`]));
/** More rows than this are not pinned, since they would cover the others. */
const MOST_PINNED = 4;

/** The cell under the pointer or the cursor. */
export interface Asked {
  scene: Scene;
  /** The row's id. */
  row: number;
  column: number;
  hovered: boolean;
}

export interface Props {
  scene: Scene;
  /** The automaton whose states the rows point at. */
  shown?: Shown;
  /** A click, Enter or Space: on a cell it gives all three, on a header only the row or the column. */
  onActivate?: (row?: RowView, column?: ColumnView, entry?: Entry) => void;
  marks?: Marks;
  /** The places of rows to keep in view, instead of those that the step is about. */
  reveal?: number[];
  onAsk: (asked?: Asked) => void;
}

/** The part of the panel that scrolls, and that the keyboard can walk. */
export function Cells({ scene, shown, onActivate, marks, reveal, onAsk }: Props) {
  const shape = scene.step.table!;
  const { run } = scene;
  const step = scene.step.index;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useRowWindow(scroller, { total: shape.rows, size: ROW, head: HEAD, few: 64 });
  const widths = useMemo(() => widthsOf(run, shape.longest), [run, shape.longest]);
  // An output that is partly covered reads as another, so a machine's table always moves by whole columns.
  const few = run.summary.kind !== "acceptor" ? 0 : rows.whole ? 16 : 8;
  const columns = useColumns(scroller, rows.box, shape.columns, few, widths);
  const printed = printedColumns(columns, shape.columns, widths);
  const [cursor, setCursor] = useState<Position>();
  const [hover, setHover] = useState<Position>();

  const arrow = !hover && pointedArrow.value;
  const arrowRow = useQuery(
    () => (arrow && shown ? run.quick.locate(step, shown, arrow.to, arrow.from) : undefined),
    [arrow, scene],
  ).value;
  const wanted = arrowRow !== undefined ? [arrowRow] : reveal?.length ? reveal : shape.witnesses;
  const pinned = [...new Set(wanted)].slice(-MOST_PINNED).sort((a, b) => a - b);
  // Printing cannot wait for the worker, so its columns are fetched with those in view.
  const count = Math.max(printed.count, columns.first + columns.count - printed.first);
  const fetched = useTableView(scene, shown, rows, { first: printed.first, count }, pinned);
  const drawn = fetched && narrowed(fetched, printing.value ? printed : columns);
  const rowAt = (position?: Position) => drawn?.view.rows.find(({ index }) => index === position?.row);
  const columnAt = (position?: Position) =>
    drawn?.view.columns.find(({ index }) => index === position?.column);

  const asked = hover ?? cursor;
  const [row, column, hovered] = [rowAt(asked)?.id, columnAt(asked)?.index, hover !== undefined];
  useLayoutEffect(
    () =>
      onAsk(
        row === undefined || column === undefined ? undefined : { scene: drawn!.scene, row, column, hovered },
      ),
    [drawn?.scene, row, column, hovered],
  );

  useLayoutEffect(() => {
    if (!drawn) return;
    const { row, column } = drawn.scene.step.table!;
    if (row !== undefined) rows.reveal(row, { centre: true, spare: pinned.length - 1 });
    // At the start every column is new.
    if (drawn.scene.step.index === 0) columns.reveal(0);
    else if (column !== undefined) columns.reveal(column);
  }, [drawn?.scene, columns.isMeasured]);
  useEffect(() => reveal?.forEach((row) => rows.reveal(row)), [reveal?.join()]);
  // A person's every move is a new run of the same table, in which they keep their place.
  useEffect(() => void (onActivate ?? setCursor(undefined)), [scene.run]);
  useEffect(() => {
    if (!sought.value || !shown) return;
    run.quick.locate(step, shown, sought.value.state).then(
      (row) => row !== undefined && rows.reveal(row, { centre: true }),
      () => undefined,
    );
  }, [sought.value]);

  const point = (position?: Position) => (pointed.value = stateOf(rowAt(position)));
  const activate = (position: Position) => {
    const [row, column] = [rowAt(position), columnAt(position)];
    const cell = column && row?.cells[drawn!.view.columns.indexOf(column)];
    if (row ?? column) onActivate?.(row, column, cell?.entry);
  };
  const onKeyDown = (event: TargetedKeyboardEvent<HTMLElement>) => {
    if (event.key === "Escape") return setCursor(undefined);
    if (cursor && onActivate && (event.key === "Enter" || event.key === " ")) {
      event.preventDefault();
      return activate(cursor);
    }
    const to = moved(cursor, event, shape, onActivate ? HEADER : 0);
    if (!to) return;
    event.preventDefault();
    setCursor(to);
    setHover(undefined);
    point(to);
    rows.reveal(Math.max(to.row, 0), { spare: pinned.length });
    columns.reveal(Math.max(to.column, 0));
  };

  const active =
    cursor && (rowAt(cursor) ?? cursor.row === HEADER) && (columnAt(cursor) ?? cursor.column === HEADER);
  return (
    <div
      ref={scroller}
      class="panel-body scroller"
      role="group"
      tabIndex={0}
      aria-label="Cells, which the arrow keys visit"
      aria-activedescendant={active ? cellId(id, cursor) : undefined}
      style={{
        ...variables({ row: ROW, head: HEAD, ...widths }),
        "--rows": shape.rows,
        "--columns": shape.columns,
      }}
      onKeyDown={onKeyDown}
      onFocus={({ currentTarget }) => {
        if (currentTarget.matches(":focus-visible")) setCursor(cursor ?? { row: shape.row ?? 0, column: 0 });
      }}
      onBlur={() => {
        setCursor(undefined);
        point();
      }}
    >
      {drawn && (
        <Windowed
          rows={rows}
          held={{ first: drawn.first, count: drawn.view.rows.length }}
          across={columns.across}
        >
          <Grid
            id={id}
            view={drawn.view}
            shape={drawn.scene.step.table!}
            allNew={drawn.scene.step.index === 0}
            cursor={cursor}
            marks={marks}
            pinned={pinned}
            inView={rows.inView}
            active={onActivate !== undefined}
            hidden={columns.hidden}
            tall={!rows.whole}
            wide={columns.across !== undefined}
            onHover={(position) => {
              setHover(position);
              point(position);
            }}
            onPick={(position) => {
              setCursor(position);
              point(position);
              activate(position);
            }}
          />
        </Windowed>
      )}
    </div>
  );
}
