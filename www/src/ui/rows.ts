// The arithmetic of a scrolling list whose rows are equally high. Lengths are in pixels.
import { clamp } from "./format";

/** Browsers cannot scroll much further, so a longer list is scrolled through faster than it is long. */
const MAX_EXTENT = 8_000_000;
/** A window moves by so many rows at a time, and reaches at least as far past each end of the view. */
const STRIDE = 6;

export interface Range {
  first: number;
  count: number;
}

export class RowGeometry {
  /** The length to scroll through. */
  readonly extent: number;
  /** How far the rows move for each pixel scrolled. */
  private readonly pace: number;

  /** `total` rows of height `size`, seen through a view of height `room`. */
  constructor(
    private readonly total: number,
    private readonly size: number,
    private readonly room: number,
  ) {
    this.extent = Math.min(total * size, MAX_EXTENT);
    this.pace = this.extent < total * size ? (total * size - room) / (this.extent - room) : 1;
  }

  /** The row at the top of the view and the one past its bottom, with fractions. */
  inView(scroll: number): [top: number, bottom: number] {
    const start = clamp(scroll * this.pace, 0, this.total * this.size - this.room);
    return [start / this.size, (start + this.room) / this.size];
  }

  /** The rows to render. */
  window(scroll: number): Range {
    const first = Math.max(0, (Math.floor(this.inView(scroll)[0] / STRIDE) - 1) * STRIDE);
    return { first, count: Math.ceil(this.room / this.size) + 3 * STRIDE };
  }

  /** Where in the extent a row stands. */
  offset(row: number, scroll: number): number {
    return row * this.size - scroll * (this.pace - 1);
  }

  /** Where to scroll so that a row is in view, with `spare` rows on either side: as near as can be, or centred. */
  scrollTo(row: number, scroll: number, { centre = false, spare = 0 } = {}): number {
    const { size, room, pace } = this;
    const [top, bottom] = this.inView(scroll);
    const margin = clamp(spare, 0, (bottom - top - 1) / 2);
    const nearest = clamp(top * size, (row + 1 + margin) * size - room, (row - margin) * size);
    if (Math.abs(nearest - top * size) < 1) return scroll;
    const start = centre ? Math.round(row + 0.5 - room / size / 2) * size : nearest;
    return clamp(start / pace, 0, this.extent - room);
  }
}
