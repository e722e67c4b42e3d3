// Rendering only the rows that are visible in a scrolling element.
import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { clamp } from "./format";
import { pixelsPerRem, useScrollInRem } from "./size";

/** Browsers cannot scroll much further, so a longer list is scrolled through faster than it is long. */
const MAX_EXTENT = 8_000_000;

interface List {
  /** How many items there are. */
  total: number;
  /** The size of each, in rem. */
  size: number;
  /** Up to this many are simply all rendered. */
  few: number;
  /** Items rendered beyond each end of the view. After a leap there are none, so that it is drawn at once. */
  margin: number;
  /** The room that sticky headers take from the view, in rem. */
  lead: number;
}

export interface Span {
  first: number;
  count: number;
}

export interface Slice extends Span {
  whole: boolean;
  /** The length of so many items in pixels, headers included. */
  length: (count: number) => number;
  /** The length to scroll through. */
  extent: number;
  /** Where to put a window that starts with this item, in pixels. */
  offset: (first: number) => number;
  /** Scrolls this element, and never the page, until an item is in view. `centre` shows what is around it too. */
  reveal: (index: number, centre?: boolean) => void;
  /** What will be rendered once this item has been revealed, with what is around it. */
  afterReveal: (index: number) => Span;
}

export function useSlice(scroller: RefObject<HTMLElement | null>, list: List): Slice {
  const { total, few, margin } = list;
  /** The element as it was last seen. Asking it again would force a layout. */
  const seen = useRef({ scroll: 0, client: 0 }).current;
  const [rem, setRem] = useState(pixelsPerRem);
  const [view, setView] = useState({ first: 0, count: 16, shift: 0 });
  const [size, lead] = [list.size * rem, list.lead * rem];
  const extent = Math.min(total * size, MAX_EXTENT);
  const whole = total <= few;

  const measure = () => {
    const room = Math.max(seen.client - lead, size);
    const pace = extent < total * size ? (total * size - room) / (extent - room) : 1;
    return { room, pace, start: seen.scroll * pace };
  };

  /** What to render for a view that starts here, given what is rendered. */
  const spanAt = (start: number, held: Span): Span => {
    const first = Math.max(0, Math.floor(start / size));
    const count = Math.ceil((start + measure().room) / size) - first;
    const [above, below] = [first - held.first, held.first + held.count - first - count];
    const hasSlack = above >= Math.min(first, 1) && below > 0;
    if (hasSlack && held.count <= count + 2 * margin + 1) return held;
    const isLeap = Math.min(above, below) <= -count;
    return isLeap ? { first, count } : { first: Math.max(0, first - margin), count: count + 2 * margin };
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
  const follow = () => {
    if (!scroller.current) return;
    look(scroller.current);
    const { start } = measure();
    const shift = start - seen.scroll;
    setView((last) => {
      const span = spanAt(start, last);
      return span === last && shift === last.shift ? last : { ...span, shift };
    });
  };

  useScrollInRem(scroller, "scrollTop", rem);
  const following = useRef(follow);
  following.current = follow;
  useLayoutEffect(() => {
    const element = scroller.current!;
    const moved = () => following.current();
    const observer = new ResizeObserver(() => {
      setRem(pixelsPerRem());
      moved();
    });
    observer.observe(element);
    element.addEventListener("scroll", moved, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener("scroll", moved);
    };
  }, []);
  useLayoutEffect(() => void (whole || follow()), [whole, size, extent < total * size && total]);

  const span = whole
    ? { first: 0, count: few }
    : { first: Math.min(view.first, total - 1), count: view.count };
  return {
    ...span,
    whole,
    length: (count) => count * size + lead,
    extent: extent + lead,
    offset: (first) => first * size - view.shift,
    reveal(index, centre) {
      const element = scroller.current;
      if (!element) return;
      look(element);
      const start = startFor(index, centre);
      if (start === undefined) return;
      element.scrollTop = start / measure().pace;
      follow();
    },
    afterReveal(index) {
      const start = whole || !seen.client ? undefined : startFor(index, true);
      return start === undefined ? span : spanAt(start, span);
    },
  };
}
