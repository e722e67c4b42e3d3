// Rendering only what is visible, along one axis of a scrolling element.
import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { clamp } from "./format";
import { pixelsPerRem } from "./size";

/** Browsers cannot scroll much further, so a longer list is scrolled through faster than it is long. */
const MAX_EXTENT = 8_000_000;

interface Axis {
  along: "x" | "y";
  /** How many items there are. */
  total: number;
  /** The size of each, in rem. */
  size: number;
  /** Up to this many are simply all rendered. */
  few: number;
  /** The window moves, and reaches past the visible items, by this many. */
  chunk: number;
  /** The room that sticky headers take from the view, in rem. */
  lead?: number;
}

export interface Slice {
  whole: boolean;
  first: number;
  count: number;
  /** The length to scroll through, in pixels, headers included. */
  extent: number;
  /** Where to put a window that starts with this item, in pixels. */
  offset: (first: number) => number;
  /** Scrolls this element, and never the page, until an item is in view. `centre` shows what is around it too. */
  reveal: (index: number, centre?: boolean) => void;
  /** What `first` will be once this item has been revealed, with what is around it. */
  firstAfterReveal: (index: number) => number;
}

export function useSlice(scroller: RefObject<HTMLElement | null>, axis: Axis): Slice {
  const { along, total, few, chunk } = axis;
  const [scroll, client] =
    along === "y" ? (["scrollTop", "clientHeight"] as const) : (["scrollLeft", "clientWidth"] as const);
  const [view, setView] = useState(() => ({ rem: pixelsPerRem(), first: 0, count: 16, shift: 0 }));
  const size = axis.size * view.rem;
  const lead = (axis.lead ?? 0) * view.rem;
  const extent = Math.min(total * size, MAX_EXTENT);

  const measure = (element: HTMLElement) => {
    const room = Math.max(element[client] - lead, size);
    const pace = extent < total * size ? (total * size - room) / (extent - room) : 1;
    return { room, pace, start: element[scroll] * pace };
  };

  const firstAt = (start: number) => Math.max(0, Math.floor(start / size / chunk) - 1) * chunk;
  /** Where the view must start to show an item; nothing if it does already. */
  const startFor = (element: HTMLElement, index: number, centre?: boolean) => {
    const { room, start } = measure(element);
    const nearest = clamp(start, (index + 1) * size - room, index * size);
    if (Math.abs(nearest - start) < 1) return undefined;
    return centre ? clamp(Math.round(index - room / size / 2 + 0.5) * size, 0, total * size - room) : nearest;
  };

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const follow = () => {
      const { room, start } = measure(element);
      const next = {
        rem: pixelsPerRem(),
        first: firstAt(start),
        count: (Math.ceil(room / size / chunk) + 3) * chunk,
        shift: start - element[scroll],
      };
      setView((last) => (JSON.stringify(last) === JSON.stringify(next) ? last : next));
    };
    const observer = new ResizeObserver(follow);
    observer.observe(element);
    element.addEventListener("scroll", follow, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener("scroll", follow);
    };
  }, [total, size, lead]);

  const whole = total <= few;
  const first = whole ? 0 : Math.min(view.first, total - 1);
  return {
    whole,
    first,
    count: whole ? few : view.count,
    extent: extent + lead,
    offset: (first) => first * size - view.shift,
    reveal(index, centre) {
      const element = scroller.current;
      const start = element ? startFor(element, index, centre) : undefined;
      if (element && start !== undefined) element[scroll] = start / measure(element).pace;
    },
    firstAfterReveal(index) {
      const start = scroller.current && !whole ? startFor(scroller.current, index, true) : undefined;
      return start === undefined ? first : firstAt(start);
    },
  };
}
