// Rendering only the rows that are visible in a scrolling element.
import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { clamp } from "./format";
import { type Size, useScrollInRem, useSize } from "./size";

/** Browsers cannot scroll much further, so a longer list is scrolled through faster than it is long. */
const MAX_EXTENT = 8_000_000;

/** While a person scrolls, so many items are rendered beyond each end of the view. Steps and leaps are drawn without. */
const MARGIN = 10;

interface List {
  /** How many items there are. */
  total: number;
  /** The size of each, in rem. */
  size: number;
  /** Up to this many are simply all rendered. */
  few: number;
  /** The room that sticky headers take from the view, in rem. */
  lead: number;
}

export interface Span {
  first: number;
  count: number;
}

export interface Slice extends Span {
  whole: boolean;
  /** The size of the scrolling element. */
  box: Size;
  /** The length of so many items in pixels, headers included. */
  length: (count: number) => number;
  /** The length to scroll through. */
  extent: number;
  /** Where to put a window that starts with this item, in pixels. */
  offset: (first: number) => number;
  /** Scrolls this element, and never the page, until an item is in view. `centre` shows what is around it too. */
  reveal: (index: number, centre?: boolean) => void;
  /** For a render that `reveal(index, true)` will follow: gives at once what is in view after it. */
  aim: (index: number) => Span;
}

export function useSlice(scroller: RefObject<HTMLElement | null>, list: List): Slice {
  const { total, few } = list;
  /** The element as it was last seen. Asking it again would force a layout. */
  const seen = useRef({ scroll: 0, client: 0 }).current;
  const box = useSize(scroller);
  const { rem } = box;
  /** What is rendered, and how far the items run ahead of the scroll bar. */
  const held = useRef({ first: 0, count: 16, shift: 0 }).current;
  const [, redraw] = useState({});
  const [size, lead] = [list.size * rem, list.lead * rem];
  const extent = Math.min(total * size, MAX_EXTENT);
  const whole = total <= few;

  const measure = () => {
    const room = Math.max(seen.client - lead, size);
    const pace = extent < total * size ? (total * size - room) / (extent - room) : 1;
    return { room, pace, start: seen.scroll * pace };
  };

  const inView = (start: number): Span => {
    const first = Math.max(0, Math.floor(start / size));
    return { first, count: Math.ceil((start + measure().room) / size) - first };
  };

  const withMargins = ({ first, count }: Span): Span => {
    const [above, below] = [first - held.first, held.first + held.count - first - count];
    if (above >= Math.min(first, 1) && below > 0) return held;
    const isLeap = Math.min(above, below) <= -count;
    return isLeap ? { first, count } : { first: Math.max(0, first - MARGIN), count: count + 2 * MARGIN };
  };

  /** Renders what a view that starts here needs. Tells whether that is a change. */
  const hold = (start: number, isScrolling = false) => {
    const { first, count } = isScrolling ? withMargins(inView(start)) : inView(start);
    const shift = start - start / measure().pace;
    const isNew = first !== held.first || count !== held.count || Math.abs(shift - held.shift) >= 1;
    if (isNew) Object.assign(held, { first, count, shift });
    return isNew;
  };

  /** Where the view must start to show an item; nothing if it does already. */
  const startFor = (index: number, centre?: boolean) => {
    const { room, start } = measure();
    const nearest = clamp(start, (index + 1) * size - room, index * size);
    if (Math.abs(nearest - start) < 1) return undefined;
    return centre ? clamp(Math.round(index - room / size / 2 + 0.5) * size, 0, total * size - room) : nearest;
  };

  const look = (element: HTMLElement) =>
    Object.assign(seen, { scroll: element.scrollTop, client: element.clientHeight });
  const follow = (isScrolling = false) => {
    const element = scroller.current;
    // The browser also reports the scrolling that `reveal` has done.
    if (!element || (isScrolling && element.scrollTop === seen.scroll)) return;
    look(element);
    if (hold(measure().start, isScrolling) && !whole) redraw({});
  };

  useScrollInRem(scroller, "scrollTop", rem);
  const following = useRef(follow);
  following.current = follow;
  useLayoutEffect(() => {
    const element = scroller.current!;
    const moved = () => following.current(true);
    element.addEventListener("scroll", moved, { passive: true });
    return () => element.removeEventListener("scroll", moved);
  }, []);
  useLayoutEffect(() => follow(), [whole, box, extent < total * size && total]);

  const span = () =>
    whole ? { first: 0, count: few } : { first: Math.min(held.first, total - 1), count: held.count };
  return {
    ...span(),
    whole,
    box,
    length: (count) => count * size + lead,
    extent: extent + lead,
    offset: (first) => first * size - held.shift,
    reveal(index, centre) {
      const element = scroller.current;
      if (!element) return;
      look(element);
      const start = startFor(index, centre);
      if (start !== undefined) element.scrollTop = start / measure().pace;
      follow();
    },
    aim(index) {
      if (seen.client) hold(startFor(index, true) ?? measure().start);
      return span();
    },
  };
}
