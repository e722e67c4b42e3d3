import { signal } from "@preact/signals";
import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

export const printing = signal(false);
addEventListener("beforeprint", () => (printing.value = true));
addEventListener("afterprint", () => (printing.value = false));

export const pixelsPerRem = (): number => parseFloat(getComputedStyle(document.documentElement).fontSize);

/** An element's inner size in pixels, and the pixels in a rem, which change with the screen too. */
export function useSize(element: RefObject<Element | null>): { width: number; height: number; rem: number } {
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
