import { signal } from "@preact/signals";
import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

export const printing = signal(false);
addEventListener("beforeprint", () => {
  printing.value = true;
  // Nothing scrolls on paper, so the browser forgets where each part was.
  const places = [...document.querySelectorAll(".scroller")].map((part) => ({
    part,
    left: part.scrollLeft,
    top: part.scrollTop,
  }));
  const restore = () => {
    printing.value = false;
    for (const { part, ...place } of places) part.scrollTo(place);
  };
  addEventListener("afterprint", restore, { once: true });
});

/** Not for use during a render: it would lay out a half-changed page, and other panels would lose their places. */
const pixelsPerRem = (): number => parseFloat(getComputedStyle(document.documentElement).fontSize);

/** An element's inner size in pixels, and the pixels in a rem, which change with the screen too. */
export interface Size {
  width: number;
  height: number;
  rem: number;
}

/** Until the element has been measured, it is one pixel large. */
export function useSize(element: RefObject<Element | null>): Size {
  const [size, setSize] = useState({ width: 1, height: 1, rem: 16 });
  useLayoutEffect(() => {
    const target = element.current!;
    const measure = () =>
      setSize({ width: target.clientWidth || 1, height: target.clientHeight || 1, rem: pixelsPerRem() });
    const observer = new ResizeObserver(measure);
    observer.observe(target);
    measure();
    return () => observer.disconnect();
  }, []);
  return size;
}

/** Keeps an element's place among contents that are sized in rem, when the size of a rem changes. */
export function useScrollInRem(
  element: RefObject<Element | null>,
  side: "scrollTop" | "scrollLeft",
  rem: number,
): void {
  const last = useRef(rem);
  // Read before the contents shrink, which may cut the place short.
  const place = last.current === rem ? 0 : ((element.current?.[side] ?? 0) * rem) / last.current;
  useLayoutEffect(() => {
    if (place) element.current![side] = place;
    last.current = rem;
  }, [rem]);
}
