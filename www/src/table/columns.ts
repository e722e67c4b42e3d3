// Which columns are shown. A wide table stays where it is and moves by whole columns, as a spreadsheet does.
import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Run } from "../store/run";
import { clamp } from "../ui/format";
import { type Size, useScrollInRem } from "../ui/size";
import type { Range } from "../ui/rows";

/** The widths of a table's parts, in rem. A wide table's labels get the rest, which is at least `LABEL`. */
export type Widths = Record<"depth" | "label" | "column" | "state", number>;
const LABEL = 10;

/** About the rem that a short text takes in a machine's cell. */
const textWidth = (text: string) => 0.5 * text.length + 0.1 * text.replace(/[^A-Z]/g, "").length;

/** `longest` is the number of symbols in the longest row. */
export function widthsOf({ summary, reading }: Run, longest: number): Widths {
  const { kind, binders, inputs, outputs } = summary;
  // A machine’s inputs are shown by their short forms.
  const letters = (inputs.length > 0 ? inputs.flatMap(({ tokens }) => tokens) : reading.letters).map(
    ({ text }) => text,
  );
  const head = letters.some((text) => text.length > 6) ? 5 : 3.75;
  // Short words of short letters leave more to the columns.
  const label = Math.min(11, letters.every((text) => /^\w$/.test(text)) ? 1 + 0.8 * longest : Infinity);
  const depth = binders ? 3.5 : 2;
  if (kind === "acceptor") return { depth, label, column: head, state: 4.75 };
  const needs = [
    ...letters.map((text) => Math.min(textWidth(text), head)),
    ...outputs.map((text) => textWidth(text) + 0.5),
  ];
  return { depth, label, column: clamp(Math.max(...needs), 2.75, 7), state: 4 };
}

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

/** How many columns of a wide table fit in a view. */
export function columnsIn(
  { width, rem }: Pick<Size, "width" | "rem">,
  { depth, column, state }: Widths,
): number {
  const sides = (depth + state) * rem + Math.min(LABEL * rem, LABEL_SHARE * width);
  return Math.max(Math.floor((width - sides) / (column * rem)), 1);
}

/** Up to `few` columns are simply all rendered. */
export function useColumns(
  scroller: RefObject<HTMLElement | null>,
  { width, rem }: Size,
  total: number,
  few: number,
  widths: Widths,
): Columns {
  const [place, setPlace] = useState(0);
  const size = widths.column * rem;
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

  const count = Math.min(columnsIn({ width, rem }, widths), total);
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

/** The width that an upright page gives a wide table, which print.css sets at three quarters of its size. */
const PAPER = { width: 700, rem: 12 };

/** The columns to print: as many as the paper holds, from those in view on. */
export function printedColumns(shown: Columns, total: number, widths: Widths): Range {
  if (!shown.across) return shown;
  const fitting = columnsIn(PAPER, widths);
  return { first: clamp(total - fitting, 0, shown.first), count: Math.min(fitting, total) };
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
