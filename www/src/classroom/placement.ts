// Where the tour's card goes.
import { clamp } from "../ui/format";

const MARGIN = 12;

const shared = (from: number, length: number, start: number, end: number) =>
  Math.max(0, Math.min(from + length, end) - Math.max(from, start));

/** Puts `card` on screen next to `part`, where it hides the least of that and of `other`, and then of the table and the drawing. */
export function placeCard(card: HTMLElement, part: Element, other: Element): void {
  const { offsetWidth: width, offsetHeight: height } = card;
  const [main, second] = [part.getBoundingClientRect(), other.getBoundingClientRect()];
  const exhibits = [...document.querySelectorAll(".observations, .automaton-body")].map((exhibit) =>
    exhibit.getBoundingClientRect(),
  );
  const beside = [main.right + MARGIN, main.left - MARGIN - width].flatMap((x) =>
    [main.top, innerHeight].map((y) => ({ x, y })),
  );
  const stacked = [main.bottom + MARGIN, main.top - MARGIN - height, second.bottom + MARGIN].flatMap((y) =>
    [main.left, main.right - width].map((x) => ({ x, y })),
  );
  const below = [0, innerWidth].map((x) => ({ x, y: innerHeight }));
  const corners = [...(main.height > height ? beside : []), ...stacked, ...below].map(({ x, y }) => ({
    x: clamp(x, MARGIN, innerWidth - width - MARGIN),
    y: clamp(y, MARGIN, innerHeight - height - MARGIN),
  }));
  const hidden = corners.map(({ x, y }) => {
    const area = (box: DOMRect) =>
      shared(x, width, box.left, box.right) * shared(y, height, box.top, box.bottom);
    return area(main) + area(second) + exhibits.reduce((sum, exhibit) => sum + area(exhibit) / 1000, 0);
  });
  const { x, y } = corners[hidden.indexOf(Math.min(...hidden))]!;
  card.style.left = `${x}px`;
  card.style.top = `${y}px`;
}
