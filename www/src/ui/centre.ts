import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useSize } from "./size";

/** For a strip that scrolls sideways: keeps the item that `selector` finds in its middle, or else shows its start. */
export function useCentred<T extends HTMLElement>(selector: string, inputs: unknown[]): RefObject<T | null> {
  const strip = useRef<T>(null);
  const { width } = useSize(strip);
  useLayoutEffect(() => {
    const element = strip.current!;
    const item = element.querySelector(selector);
    element.scrollLeft = item ? element.scrollLeft + middle(item) - middle(element) : 0;
  }, [width, ...inputs]);
  return strip;
}

function middle(element: Element): number {
  const { left, right } = element.getBoundingClientRect();
  return (left + right) / 2;
}
