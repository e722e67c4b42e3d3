import type { ColumnView, Entry, RowView, Settings, Shown, TableShape } from "nlstar-core";
import type { ComponentChildren, TargetedKeyboardEvent } from "preact";
import { useEffect, useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { useQuery } from "../store/query";
import type { Scene } from "../store/run";
import { pointed, sought } from "../store/shown";
import { Fitted } from "../ui/Fitted";
import { clamp, count } from "../ui/format";
import { Panel } from "../ui/Panel";
import { useSlice } from "../ui/slice";
import { Prose } from "../ui/Text";
import "./Table.css";
import { HEADER, type Marks, type Spot, spotId, TableGrid } from "./TableGrid";
import { useTableWindow } from "./tableWindow";

/** Sizes in rem. The style sheet gets them as variables. */
const ROW = 1.625;
const HEAD = 2;
const COLUMN = 3.75;
const SIDES = 19.5;
/** About as many rows as a small screen shows. */
const NEAR = 12;

interface Props {
  scene: Scene;
  shape: TableShape;
  /** The automaton whose states the rows point at. */
  shown?: Shown;
  /** A click, Enter or Space: on a cell it gives all three, on a header only the row or the column. */
  onActivate?: (row?: RowView, column?: ColumnView, entry?: Entry) => void;
  marks?: Marks;
  /** The places of rows to scroll to. Where not all fit, the last does. */
  reveal?: number[];
  /** Goes under the table, in place of the explanation of cells. */
  children?: ComponentChildren;
}

export function Table({ scene, shape, shown, onActivate, marks, reveal, children }: Props) {
  const { run } = scene.session;
  const step = scene.step.index;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useSlice(scroller, {
    along: "y",
    total: shape.rows,
    size: ROW,
    lead: HEAD,
    few: 64,
    chunk: 2,
  });
  const columns = useSlice(scroller, {
    along: "x",
    total: shape.columns,
    size: COLUMN,
    lead: SIDES,
    few: rows.whole ? 16 : 8,
    chunk: 1,
  });
  const [cursor, setCursor] = useState<Spot>();
  const [hover, setHover] = useState<Spot>();

  const drawn = useTableWindow(scene, shape, shown, rows, columns);
  const rowAt = (spot?: Spot) => drawn?.view.rows.find(({ index }) => index === spot?.row);
  const columnAt = (spot?: Spot) => drawn?.view.columns.find(({ index }) => index === spot?.column);

  const asked = hover ?? cursor;
  const [askedRow, askedColumn] = [rowAt(asked)?.id, columnAt(asked)?.index];
  const { value: explanation } = useQuery(() => {
    if (!drawn || askedRow === undefined || askedColumn === undefined) return;
    return drawn.scene.session.run.cell(drawn.scene.step.index, askedRow, askedColumn);
  }, [drawn?.scene, askedRow, askedColumn]);

  const revealColumn = (column: number) => {
    if (columns.whole) revealHeader(scroller.current!, spotId(id, { row: HEADER, column }));
    else columns.reveal(column);
  };
  useLayoutEffect(() => {
    if (!drawn) return;
    const { row, column } = drawn.shape;
    if (row !== undefined) {
      const near = drawn.view.rows.filter(({ witness, index }) => witness && Math.abs(index - row) < NEAR);
      rows.reveal(row, true);
      // The other witnesses come into view as far as they can without pushing that row out.
      for (const index of [near.at(-1)?.index, near[0]?.index, row]) rows.reveal(index ?? row);
    }
    if (column !== undefined) revealColumn(column);
  }, [drawn?.scene]);
  useEffect(() => reveal?.forEach((row) => rows.reveal(row)), [reveal?.join()]);
  // A person's every move is a new run of the same table, in which they keep their place.
  useEffect(() => void (onActivate ?? setCursor(undefined)), [scene.session]);
  useEffect(() => {
    if (!sought.value || !shown) return;
    run.locate(step, shown, sought.value.state).then(
      (row) => row !== undefined && rows.reveal(row, true),
      () => undefined,
    );
  }, [sought.value]);

  const point = (spot?: Spot) => (pointed.value = rowAt(spot)?.reaches);
  const activate = (spot: Spot) => {
    const [row, column] = [rowAt(spot), columnAt(spot)];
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
    rows.reveal(Math.max(to.row, 0));
    revealColumn(Math.max(to.column, 0));
  };

  const active =
    cursor && (rowAt(cursor) ?? cursor.row === HEADER) && (columnAt(cursor) ?? cursor.column === HEADER);
  const summary = (
    <p class="panel-aside">
      <span class="roomy">
        {count(shape.rows, "row")} · {count(shape.columns, "column")} ·{" "}
      </span>
      bound{" "}
      <span class="math">
        <i>n</i> = {scene.step.bound}
      </span>
    </p>
  );
  return (
    <Panel label="Observations" class="table-panel" head={[<h2>Observation table</h2>, summary]}>
      <div
        ref={scroller}
        class="panel-body scroller"
        role="group"
        tabIndex={0}
        aria-label="Cells, which the arrow keys visit"
        aria-activedescendant={active ? spotId(id, cursor) : undefined}
        style={{ "--row": `${ROW}rem`, "--head": `${HEAD}rem`, "--column": `${COLUMN}rem` }}
        onKeyDown={onKeyDown}
        onFocus={({ currentTarget }) => {
          if (currentTarget.matches(":focus-visible"))
            setCursor(cursor ?? { row: shape.row ?? 0, column: 0 });
        }}
        onBlur={() => {
          setCursor(undefined);
          point();
        }}
      >
        <div
          style={{
            height: rows.whole ? "" : `${rows.extent}px`,
            width: columns.whole ? "" : `${columns.extent}px`,
          }}
        >
          {drawn && (
            <TableGrid
              id={id}
              view={drawn.view}
              shape={drawn.shape}
              allNew={drawn.scene.step.index === 0}
              cursor={cursor}
              marks={marks}
              active={onActivate !== undefined}
              top={rows.whole ? undefined : rows.offset(drawn.view.rows[0]?.index ?? 0)}
              left={columns.whole ? undefined : columns.offset(drawn.view.columns[0]?.index ?? 0)}
              onHover={(spot) => {
                setHover(spot);
                point(spot);
              }}
              onPick={(spot) => {
                setCursor(spot);
                point(spot);
                activate(spot);
              }}
            />
          )}
        </div>
      </div>
      {children || (
        <Fitted class="panel-foot explanation" of={explanation ?? scene.session}>
          <p aria-live={hover ? "off" : "polite"}>{explanation && <Prose text={explanation} />}</p>
          {!explanation && <Legend settings={scene.session.settings} />}
        </Fitted>
      )}
    </Panel>
  );
}

function Legend({ settings: { prefix, deduce } }: { settings: Settings }) {
  const key = (entry: string, meaning: string, look = "") => (
    <span>
      <span class={`key ${look}`}>{entry}</span> {meaning}
    </span>
  );
  return (
    <span class="legend">
      {key("1", "in the language", "entry member")}
      {prefix && key("P", "a prefix")}
      {key("0", prefix ? "neither" : "outside")}
      {key("⊥", "illegal")}
      {deduce && key("0", "deduced", "deduced")}
      <span>Point at a cell to see why.</span>
    </span>
  );
}

/** Where a key takes the cursor. `least` is the first place on either axis. */
function moved(from: Spot | undefined, { key, ctrlKey }: KeyboardEvent, shape: TableShape, least: number) {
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

/** Brings a column out from under the sticky sides. */
function revealHeader(scroller: HTMLElement, id: string): void {
  const box = (element?: Element | null) => element?.getBoundingClientRect();
  const header = box(document.getElementById(id));
  const [start, end] = [".label", ".state"].map((side) => box(scroller.querySelector(side)));
  if (header && start && end)
    scroller.scrollLeft += Math.min(header.left - start.right, Math.max(header.right - end.left, 0));
}
