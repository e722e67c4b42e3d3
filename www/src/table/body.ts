// The rows of the table. A jump of the scroll bar rewrites them all within one frame, which leaves no time to compare
// a virtual copy, so they are written directly. Text only ever goes into text nodes.
import type { RowView } from "nlstar-core";
import { classes } from "../ui/format";
import { Part } from "../ui/part";
import { entryClass, runs, tokenClass } from "../ui/Text";
import { HEADER, placed, type Spot } from "./spot";

/** What the rows have in common. */
export interface Looks {
  table: string;
  columns: { index: number; marked?: boolean }[];
  stateColumn: number;
  /** The place of the first row below S. */
  lower: number;
  /** Where everything is new, nothing is marked so. */
  allNew: boolean;
  cursor?: Spot;
  markedRows?: number[];
  /** The state whose rows are lit. */
  pointed?: number;
}

const LABEL_TOKENS = 40;

/** The elements of one row, which can show any row. */
class Line {
  private readonly depth = new Part("td", { class: "depth", "aria-colindex": 1 });
  private readonly word = new Part("span", { class: "math" });
  private readonly runs: Part[] = [];
  private readonly label = new Part("th", { class: "label", scope: "row" }, new Part("div", {}, this.word));
  private readonly cells: Part[] = [];
  private readonly number = new Part("sub");
  private readonly badge = new Part(
    "span",
    {},
    new Part("span", { class: "math indexed" }, new Part("i").write("q"), this.number),
  );
  private readonly state = new Part("td", { class: "state" });
  readonly row = new Part("tr", {}, this.depth, this.label, this.state);
  /** The row, the columns and the cursor that the cells' places were written for. */
  private placing = "";

  show(row: RowView, looks: Looks): void {
    const { index, upper, state } = row;
    const half = index === 0 ? "S" : index === looks.lower ? "S·A" : undefined;
    const look = {
      fresh: row.fresh && !looks.allNew,
      witness: row.witness,
      marked: looks.markedRows?.includes(row.id),
      lit: row.reaches !== undefined && row.reaches === looks.pointed,
      "lower-start": half && !upper,
    };
    this.row.set("aria-rowindex", index + 2).set("class", classes("", look));
    this.depth.set("data-half", half).write(String(row.depth));
    this.showLabel(row);
    this.showCells(row, looks);
    this.place(index, looks);
    if (state === undefined) return this.badge.element.remove();
    this.badge.set("class", upper ? "badge upper" : "badge");
    this.number.write(String(state));
    if (!this.badge.element.parentNode) this.state.element.append(this.badge.element);
  }

  /** Spare runs stay, empty, for a longer label. */
  private showLabel({ label }: RowView): void {
    const tokens = runs(label, LABEL_TOKENS);
    while (this.runs.length < tokens.length) {
      this.runs.push(new Part("span"));
      this.word.element.append(this.runs.at(-1)!.element);
    }
    this.runs.forEach((run, place) => {
      const token = tokens[place];
      if (token) run.set("class", tokenClass(token));
      run.write(token?.text ?? "");
    });
  }

  private showCells({ cells }: RowView, { columns, allNew }: Looks): void {
    while (this.cells.length > cells.length) this.cells.pop()!.element.remove();
    while (this.cells.length < cells.length) {
      this.cells.push(new Part("td"));
      this.state.element.before(this.cells.at(-1)!.element);
    }
    cells.forEach(({ entry, fresh, witness, deduced }, place) => {
      const look = { fresh: fresh && !allNew, witness, marked: columns[place]!.marked, deduced };
      this.cells[place]!.set("class", classes(`cell ${entryClass(entry)}`, look)).write(entry);
    });
  }

  private place(row: number, { table, columns, stateColumn, cursor }: Looks): void {
    const own = cursor?.row === row ? `${row} ${cursor.column}` : "";
    const placing = `${columns[0]!.index} ${columns.length} ${stateColumn} ${own}`;
    if (placing === this.placing) return;
    this.placing = placing;
    this.label.setAll(placed(table, { row, column: HEADER }, cursor));
    columns.forEach(({ index }, place) =>
      this.cells[place]!.setAll(placed(table, { row, column: index }, cursor)),
    );
    this.state.set("aria-colindex", stateColumn);
  }
}

/** A row keeps its elements while it is in view, and then hands them on: that is far cheaper than making new ones. */
export class Body {
  private lines = new Map<number, Line>();

  show(body: HTMLElement, rows: RowView[], looks: Looks): void {
    const ids = new Set(rows.map(({ id }) => id));
    const free = [...this.lines].flatMap(([id, line]) => (ids.has(id) ? [] : line));
    // Moving an element costs as much as making it. So the rows that stay are left where they are; if none does, all are.
    const stays = free.length < this.lines.size;
    for (const { row } of free.slice(stays ? 0 : rows.length)) row.element.remove();
    this.lines = new Map(rows.map(({ id }) => [id, this.lines.get(id) ?? free.shift() ?? new Line()]));
    let next = body.firstElementChild;
    for (const row of rows) {
      const line = this.lines.get(row.id)!;
      line.show(row, looks);
      if (line.row.element === next) next = next.nextElementSibling;
      else body.insertBefore(line.row.element, next);
    }
  }
}
