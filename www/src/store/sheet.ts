import type { RowView, Shown, StepView, TableShape, TableView, Tile, Window } from "nlstar-core";
import type { RemoteRun } from "../worker/client";

const TILE_ROWS = 64;
/** A tile is wider than the view by this many columns, so the view never needs two side by side. */
const SPARE_COLUMNS = 16;
/** Tiles read ahead, on either side of the view. */
const REACH = 256;
const KEPT = 3 * REACH;
/** Tiles asked for at once while reading ahead: no more than a step can wait for. */
const BATCH = 4;

/** The window last looked at, in any table. */
let latest: Window = { row: 0, rows: TILE_ROWS, column: 0, columns: 0 };

const decode = <T>(code: string, known: T[]): T[] => [...code].map((item) => known[item.charCodeAt(0) - 32]!);

/** The table at one step. It is fetched tile by tile and kept, so that a scroll is drawn in its own frame. */
export class Sheet {
  readonly shape: TableShape;
  private readonly tiles = new Map<string, Tile>();

  /** Each row tells where it leads in `shown`. The step must have a table. */
  constructor(
    private readonly run: RemoteRun,
    private readonly step: StepView,
    readonly shown: Shown | undefined,
  ) {
    this.shape = step.table!;
  }

  /** A step's sheet with the part that will most likely be in view, so that both appear together. */
  static async open(run: RemoteRun, step: StepView, shown?: Shown): Promise<Sheet> {
    const sheet = new Sheet(run, step, shown);
    const { row } = sheet.shape;
    const around = row !== undefined && { row: Math.max(0, row - latest.rows), rows: 2 * latest.rows };
    await sheet.load({ ...latest, ...around });
    return sheet;
  }

  /** A window, if it has been fetched. */
  view(window: Window): TableView | undefined {
    const { row, rows, column, columns } = (latest = this.fit(window));
    const tiles = this.pages(latest).map((page) => this.tiles.get(this.place(page, latest).key));
    if (!tiles.every((tile) => tile !== undefined)) return undefined;
    const [from, to] = [column % SPARE_COLUMNS, (column % SPARE_COLUMNS) + columns];
    const unpack = ({ frame, tokens, cells, codes }: Tile): RowView[] => {
      const start = frame.rows[0]!.index;
      return frame.rows.slice(Math.max(0, row - start), row + rows - start).map((bare) => {
        const [label, entries] = codes[bare.index - start]!;
        return { ...bare, label: decode(label, tokens), cells: decode(entries.slice(from, to), cells) };
      });
    };
    return { columns: tiles[0]!.frame.columns.slice(from, to), rows: tiles.flatMap(unpack) };
  }

  async load(window: Window): Promise<void> {
    const fitted = this.fit(window);
    await Promise.all(this.pages(fitted).map((page) => this.fetch(page, fitted)));
  }

  /** Fetches the rows above and below a window, the nearest first. */
  async readAhead(window: Window, signal: AbortSignal): Promise<void> {
    const fitted = this.fit(window);
    const here = Math.floor(fitted.row / TILE_ROWS);
    const pages = Array.from({ length: REACH }, (_, far) => [here + far + 1, here - far - 1])
      .flat()
      .filter((page) => page >= 0 && page * TILE_ROWS < this.shape.rows)
      .filter((page) => !this.tiles.has(this.place(page, fitted).key));
    while (pages.length > 0 && !signal.aborted)
      await Promise.all(pages.splice(0, BATCH).map((page) => this.fetch(page, fitted)));
  }

  /** The view may still be placed for a larger table, which this one has replaced. */
  private fit({ row, rows, column, columns }: Window): Window {
    const within = (first: number, count: number, total: number) =>
      Math.max(0, Math.min(first, total - count));
    const { shape } = this;
    return {
      row: within(row, rows, shape.rows),
      rows,
      column: within(column, columns, shape.columns),
      columns,
    };
  }

  private pages({ row, rows }: Window): number[] {
    const first = Math.floor(row / TILE_ROWS);
    const end = Math.ceil(Math.min(row + rows, this.shape.rows) / TILE_ROWS);
    return Array.from({ length: end - first }, (_, page) => first + page);
  }

  private place(page: number, { column, columns }: Window) {
    const start = column - (column % SPARE_COLUMNS);
    const width = Math.min(columns + SPARE_COLUMNS, this.shape.columns - start);
    const window = { row: page * TILE_ROWS, rows: TILE_ROWS, column: start, columns: width };
    return { window, key: `${page} ${start} ${width}` };
  }

  private async fetch(page: number, columns: Window): Promise<void> {
    const { window, key } = this.place(page, columns);
    if (this.tiles.has(key)) return;
    this.tiles.set(key, await this.run.tile(this.step.index, window, this.shown));
    if (this.tiles.size > KEPT) this.tiles.delete(this.tiles.keys().next().value!);
  }
}
