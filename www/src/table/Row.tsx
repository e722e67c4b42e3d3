import type { RowView } from "nlstar-core";
import { useMemo } from "preact/hooks";
import { classes } from "../ui/format";
import { entryClass, Indexed, Word } from "../ui/Text";
import { HEADER, placed, type Spot } from "./spot";

interface Props {
  id: string;
  allNew: boolean;
  cursor?: Spot;
  row: RowView;
  columns: { index: number; marked?: boolean }[];
  stateColumn: number;
  /** The name of the half of the table that starts with this row. */
  half?: string;
  marked?: boolean;
  lit: boolean;
}

function drawRow({ id, row, columns, stateColumn, allNew, half, cursor, marked, lit }: Props) {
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
export const Row = (props: Props) => useMemo(() => drawRow(props), [JSON.stringify(props)]);
