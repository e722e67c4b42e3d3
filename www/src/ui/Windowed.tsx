import type { ComponentChildren } from "preact";
import type { Slice, Span } from "./slice";

interface Props {
  rows: Slice;
  /** The rows that the children hold. */
  held: Span;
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
  const edge = rows.whole ? "" : `min(0px, 100% - ${rows.length(held.count)}px)`;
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
