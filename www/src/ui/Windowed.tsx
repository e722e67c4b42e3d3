// Rendering only the rows that are visible in a scrolling element.
import type { ComponentChildren, RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { type Range, RowGeometry } from "./rows";
import { useScrollInRem, useSize } from "./size";

interface List {
  /** How many rows there are. */
  total: number;
  /** The height of each, in rem. */
  size: number;
  /** Up to this many are simply all rendered. */
  few: number;
  /** The room that a sticky head takes from the view, in rem. */
  head: number;
}

/** Which rows of a list to render, as `first` and `count`, and where. */
export function useRowWindow(scroller: RefObject<HTMLElement | null>, list: List) {
  const box = useSize(scroller);
  const [scroll, setScroll] = useState(0);
  const follow = () => setScroll(scroller.current!.scrollTop);
  useLayoutEffect(() => {
    const element = scroller.current!;
    element.addEventListener("scroll", follow, { passive: true });
    return () => element.removeEventListener("scroll", follow);
  }, []);
  useScrollInRem(scroller, "scrollTop", box.rem);

  const [size, head] = [list.size * box.rem, list.head * box.rem];
  const geometry = new RowGeometry(list.total, size, Math.max(box.height - head, size));
  const whole = list.total <= list.few;
  return {
    ...(whole ? { first: 0, count: list.few } : geometry.window(scroll)),
    whole,
    box,
    inView: geometry.inView(scroll),
    extent: geometry.extent + head,
    height: (count: number) => count * size + head,
    offset: (row: number) => geometry.offset(row, scroll),
    /** Scrolls this element, and never the page, until a row is in view. */
    reveal(row: number, how?: { centre?: boolean; spare?: number }): void {
      const element = scroller.current;
      if (!element) return;
      element.scrollTop = geometry.scrollTo(row, element.scrollTop, how);
      follow();
    },
  };
}

interface Props {
  rows: ReturnType<typeof useRowWindow>;
  /** The rows that the children hold, which lag behind while the next are fetched. */
  held: Range;
  /** Where the columns are a window too: its width, and the width to scroll through. It does not move sideways. */
  across?: { view: number; extent: number };
  children: ComponentChildren;
}

const pixels = (length?: number) => (length === undefined ? "" : `${length}px`);

/**
 * Puts a window of a long table at its place in the scroller around it. The browser scrolls ahead of the page, so
 * the window sticks to the view's edge rather than leave it blank.
 */
export function Windowed({ rows, held, across, children }: Props) {
  const tall = (length: number) => (rows.whole ? "" : pixels(length));
  const edge = rows.whole ? "" : `min(0px, 100% - ${rows.height(held.count)}px)`;
  // In a list too long for the browser, the first windows start above its top.
  const offset = rows.offset(held.first);
  const position = rows.whole && !across ? "" : "sticky";
  return (
    <div
      class="windowed"
      style={{ display: "flow-root", height: tall(rows.extent), width: pixels(across?.extent) }}
    >
      <div style={{ height: tall(Math.max(0, offset)), marginBottom: tall(Math.min(0, offset)) }} />
      <div
        style={{ position, top: edge, bottom: edge, left: pixels(across && 0), width: pixels(across?.view) }}
      >
        {children}
      </div>
    </div>
  );
}
