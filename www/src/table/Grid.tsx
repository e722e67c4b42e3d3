import type { RowView, TableShape, TableView, Token } from "nlstar-core";
import { pointed, pointedArrow, stateOf } from "../store/shown";
import { classes } from "../ui/format";
import { Output } from "../ui/Output";
import { elide, entryClass, Explained, Indexed, plain, tokenClass, Word } from "../ui/Text";
import type { Hidden } from "./columns";
import { HEADER, placed, type Position, positionOf } from "./position";

/** Rows, by their ids, and columns to set off besides those that the step marks. */
export interface Marks {
  rows?: number[];
  /** Those of the rows that extend the others. */
  extensions?: number[];
  columns?: number[];
}

interface Props {
  id: string;
  view: TableView;
  shape: TableShape;
  /** Where everything is new, nothing is marked so. */
  allNew: boolean;
  cursor?: Position;
  marks?: Marks;
  /** The places of the rows that stay at the view's edge when it scrolls past them, in order. */
  pinned: number[];
  inView: [top: number, bottom: number];
  /** Whether a click does more than explain. */
  active: boolean;
  /** Whether the rows, or the columns, are only a window. */
  tall: boolean;
  wide: boolean;
  hidden: Hidden;
  onHover: (position?: Position) => void;
  onPick: (position: Position) => void;
}

/** Says that there are further columns on one side. A screen reader is told by their indices. */
const more = (sign: string) => (
  <span class="further" aria-hidden="true" title="More columns">
    {sign}
  </span>
);

function Head({ id, view, shape, allNew, cursor, marks, hidden: [before, after] }: Props) {
  return (
    <tr aria-rowindex={1}>
      <th scope="col" class="depth" aria-colindex={1}>
        {view.binders ? <Explained term="depth" /> : <span class="unseen">part</span>}
      </th>
      <th scope="col" class="label" aria-colindex={2}>
        row
        {before ? more("‹") : <span class="columns-name" aria-hidden="true" data-term="E" />}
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
      <th scope="col" class="state" aria-colindex={shape.columns + 3}>
        <Explained term="state" />
        {after && more("›")}
      </th>
    </tr>
  );
}

/** A long letter is a box of its own, which an ellipsis hides whole or not at all. */
const RowLabel = ({ tokens }: { tokens: Token[] }) =>
  tokens.some(({ kind, text }) => kind === "letter" && text.length > 1) ? (
    <span class="math boxed">
      {elide(tokens, 40).map((token) =>
        token.kind === "space" ? token.text : <span class={tokenClass(token)}>{token.text}</span>,
      )}
    </span>
  ) : (
    <Word tokens={tokens} most={40} />
  );

function Row({ row, table }: { row: RowView; table: Props }) {
  const { id, view, shape, allNew, cursor, marks, pinned, inView } = table;
  const { index, upper, state } = row;
  const half = index === 0 ? "S" : index === shape.upper ? "S·A" : undefined;
  // Pinned rows stack at an edge, so each leaves room for those above and below it.
  const above = pinned.indexOf(index);
  const below = pinned.length - 1 - above;
  const arrow = pointedArrow.value;
  const look = {
    fresh: row.fresh && !allNew,
    witness: row.witness,
    extension: row.extension || marks?.extensions?.includes(row.id),
    marked: marks?.rows?.includes(row.id),
    lit: pointed.value !== undefined && stateOf(row) === pointed.value,
    arrow: arrow && row.leaves === arrow.from && row.reaches === arrow.to,
    "lower-start": half && !upper,
    pinned: above >= 0,
    "from-above": above >= 0 && index - above < inView[0] - 0.5,
    "from-below": above >= 0 && index + below > inView[1] - 0.5,
  };
  return (
    <tr
      aria-rowindex={index + 2}
      class={classes("", look)}
      style={look.pinned ? { "--above": above, "--below": below } : undefined}
    >
      <td class="depth" aria-colindex={1} data-term={half}>
        {view.binders && row.depth}
      </td>
      <th scope="row" class="label" {...placed(id, { row: index, column: HEADER }, cursor)}>
        <div>
          <RowLabel tokens={row.label} />
        </div>
      </th>
      {row.cells.map(({ entry, output, fresh, witness, deduced }, place) => {
        const column = view.columns[place]!.index;
        const look = { fresh: fresh && !allNew, witness, marked: marks?.columns?.includes(column), deduced };
        return (
          <td
            class={classes(`cell ${entryClass(entry)}`, look)}
            {...placed(id, { row: index, column }, cursor)}
          >
            {output === undefined ? entry : <Output text={output} />}
          </td>
        );
      })}
      <td class="state" aria-colindex={shape.columns + 3}>
        {state !== undefined && (
          <span class={classes("badge", { upper })}>
            <Indexed letter="q" index={state} />
          </span>
        )}
      </td>
    </tr>
  );
}

/** A window of the observation table as a real table. */
export function Grid(props: Props) {
  const { view, shape, active, tall, wide, onHover, onPick } = props;
  const part = view.rows.length < shape.rows || view.columns.length < shape.columns;
  return (
    <table
      class={classes("observations", { tall, wide, part, active, plain: !view.binders })}
      aria-label="Observation table"
      aria-rowcount={shape.rows + 1}
      aria-colcount={shape.columns + 3}
      onPointerOver={(event) => event.pointerType === "mouse" && onHover(positionOf(event))}
      onPointerLeave={(event) => event.pointerType === "mouse" && onHover()}
      onClick={(event) => {
        const position = positionOf(event);
        if (position) onPick(position);
      }}
    >
      <thead>
        <Head {...props} />
      </thead>
      <tbody>
        {view.rows.map((row) => (
          <Row key={row.id} row={row} table={props} />
        ))}
      </tbody>
    </table>
  );
}
