// The moves that mend a table. Each choice can be made in a list, or by pointing at the table.
import type { TableView, Token } from "nlstar-core";
import { plain, Word } from "../ui/Text";
import { play } from "./moves";

/** What the person has chosen so far: rows by their ids, the symbol and the column by their places. */
export interface Picks {
  first?: number;
  second?: number;
  symbol?: number;
  column?: number;
}

interface Props {
  /** Every row's and column's label. */
  labels: Pick<TableView, "rows" | "columns">;
  picks: Picks;
  onPick: (change: Picks) => void;
}

interface ChoiceProps {
  label: string;
  /** Stands in the list until something is chosen. */
  blank: string;
  from: [value: number, label: Token[]][];
  value?: number;
  onChange: (value: number) => void;
  next?: boolean;
}

const Choice = ({ label, blank, from, value, onChange, next }: ChoiceProps) => (
  <select
    class="math"
    aria-label={label}
    data-next={next}
    value={value ?? ""}
    onChange={({ currentTarget }) => onChange(Number(currentTarget.value))}
  >
    <option value="" hidden>
      {blank}
    </option>
    {from.map(([value, label]) => (
      <option key={value} value={value}>
        {plain(label)}
      </option>
    ))}
  </select>
);

const half = ({ rows }: Props["labels"], upper: boolean): ChoiceProps["from"] =>
  rows.filter((row) => row.upper === upper).map(({ id, label }) => [id, label]);

export function RowForm({ labels, picks: { first }, onPick }: Props) {
  return (
    <div class="mending">
      <Choice
        label="New row"
        blank="row"
        from={half(labels, false)}
        value={first}
        onChange={(first) => onPick({ first })}
        next
      />
      is alike to no row of S.
      <button
        class="primary"
        aria-disabled={first === undefined}
        onClick={() => first !== undefined && play({ promote: first })}
      >
        Move it into S
      </button>
    </div>
  );
}

export function ColumnForm({
  labels,
  picks,
  onPick,
  symbols,
  bound,
}: Props & { symbols: Token[]; bound: number }) {
  // Until a binder is allowed, no row has an extension by a bracket.
  const offered = symbols.flatMap((token, place): ChoiceProps["from"] =>
    bound > 0 || (token.kind !== "open" && token.kind !== "close") ? [[place, [token]]] : [],
  );
  const { first, second, symbol, column = labels.columns.length === 1 ? 0 : undefined } = picks;
  const whole = first !== undefined && second !== undefined && symbol !== undefined && column !== undefined;
  const choice = (name: keyof Picks, label: string, blank: string, from: ChoiceProps["from"]) => (
    <Choice
      {...{ label, blank, from }}
      value={{ ...picks, column }[name]}
      onChange={(value) => onPick({ [name]: value })}
      next={name === "first"}
    />
  );
  return (
    <div class="mending">
      {choice("first", "First row", "row", half(labels, true))}
      and
      {choice("second", "Second row", "row", half(labels, true))}
      are alike, but after
      {choice("symbol", "Symbol", "symbol", offered)}
      they differ in column
      {choice(
        "column",
        "Column",
        "column",
        labels.columns.map(({ index, label }) => [index, label]),
      )}
      <button
        class="primary"
        aria-disabled={!whole}
        onClick={() => whole && play({ column: { first, second, symbol, column } })}
      >
        Add the column
        {whole && (
          <Word tokens={[symbols[symbol]!, ...(column ? labels.columns[column]!.label : [])]} most={12} />
        )}
      </button>
    </div>
  );
}
