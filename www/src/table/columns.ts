// Which columns are shown. A wide table stays where it is and moves by whole columns, as a spreadsheet does.
import type { Token } from "nlstar-core";
import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { clamp } from "../ui/format";
import { type Size, useScrollInRem } from "../ui/size";
import type { Range } from "../ui/rows";

/** The widths of a wide table's sides, in rem. The rows' labels get the rest, which is at least `LABEL`. */
export const WIDTHS = { depth: 3.5, state: 4.75 };
const LABEL = 10;
/** A column's width in rem, which has to fit the longest of these letters in its header. */
export const columnWidth = (letters: Token[]): number =>
  letters.some(({ text }) => text.length > 6) ? 5 : 3.75;
/** The rem that a tall table keeps for its labels. Short words of short letters leave more to the columns. */
export const labelWidth = (letters: Token[], longest: number): number =>
  Math.min(11, letters.every(({ text }) => /^\w$/.test(text)) ? 1 + 0.8 * longest : Infinity);
/** On a narrow screen, the labels claim only this share of the width. */
const LABEL_SHARE = 0.3;
/** So many pixels of a column are only its padding. */
const SLIVER = 8;

/** Whether columns are out of view on the left, and on the right. */
export type Hidden = [before: boolean, after: boolean];

export interface Columns extends Range {
  hidden: Hidden;
  /** The view's width and the width to scroll through, in pixels; nothing if all columns are rendered. */
  across?: { view: number; extent: number };
  /** Until the view has been measured, `reveal` cannot tell what is in it. */
  isMeasured: boolean;
  reveal: (column: number) => void;
}

/** Up to `few` columns are simply all rendered. Of more, `each` has this width in rem. */
export function useColumns(
  scroller: RefObject<HTMLElement | null>,
  { width, rem }: Size,
  total: number,
  few: number,
  each: number,
): Columns {
  const [place, setPlace] = useState(0);
  const size = each * rem;
  const isWhole = total <= few;
  const [[before, after], setCovered] = useState<Hidden>([false, false]);
  const follow = () => {
    const element = scroller.current!;
    setPlace(Math.round(element.scrollLeft / size));
    if (!isWhole) return;
    const covered = coveredSides(element);
    setCovered((last) => (last.join() === covered.join() ? last : covered));
  };
  useLayoutEffect(() => {
    const element = scroller.current!;
    element.addEventListener("scroll", follow, { passive: true });
    return () => element.removeEventListener("scroll", follow);
  }, [size, isWhole]);
  // A whole table is as wide as its labels and columns, which any render may change.
  useLayoutEffect(() => void (isWhole && follow()));
  useScrollInRem(scroller, "scrollLeft", rem);
  const isMeasured = width > 1;
  if (isWhole) {
    const reveal = (column: number) => uncover(scroller.current!, column);
    return { first: 0, count: few, hidden: [before, after], isMeasured, reveal };
  }

  const sides = (WIDTHS.depth + WIDTHS.state) * rem + Math.min(LABEL * rem, LABEL_SHARE * width);
  const count = clamp(Math.floor((width - sides) / size), 1, total);
  const first = Math.min(place, total - count);
  return {
    first,
    count,
    hidden: [first > 0, first + count < total],
    isMeasured,
    across: { view: width, extent: width + (total - count) * size },
    reveal(column) {
      scroller.current!.scrollLeft = clamp(first, column - count + 1, column) * size;
      follow();
    },
  };
}

/** On which sides a whole table goes on under its sticky columns. */
const coveredSides = ({ scrollLeft, scrollWidth, clientWidth }: HTMLElement): Hidden => [
  scrollLeft > SLIVER,
  scrollWidth - clientWidth - scrollLeft > SLIVER,
];

/** Brings a column out from under the sticky sides. */
function uncover(scroller: HTMLElement, column: number): void {
  const [start, header, end] = [".label", `[data-column="${column}"]`, ".state"].map((part) =>
    scroller.querySelector(part)?.getBoundingClientRect(),
  );
  if (header && start && end)
    scroller.scrollLeft += Math.min(header.left - start.right, Math.max(header.right - end.left, 0));
}
