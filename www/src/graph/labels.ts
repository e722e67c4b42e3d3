// The room that an automaton's labels have. Graphviz only estimates their size, so they are measured as drawn.
import type { Layout } from "../store/layout";

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A line of a label: what it covers at each magnification. */
export type Line = (magnify: number) => Box;

/** The font's size in a layout's units, and the shares of it that letters take above and below their baseline. */
const SIZE = 16;
const [ASCENT, DESCENT] = [0.8, 0.2];
/** The gap that keeps neighbours from reading as one label, in em. */
const GAP = 0.2;
const MAGNIFICATIONS = Array.from({ length: 17 }, (_, step) => 0.8 + step / 20);

/** The lines of the labels that can be magnified. Each grows about its `x` and `y`. */
export const measureLines = (drawing: Element): Line[] =>
  [...drawing.querySelectorAll<SVGTextElement>(".automaton .edge text")].map((text) => {
    const read = (name: string) => parseFloat(text.getAttribute(name)!);
    const [x, y, drop] = [read("x"), read("y"), read("dy")];
    const half = (text.getComputedTextLength() / parseFloat(getComputedStyle(text).fontSize) + GAP) / 2;
    return (magnify) => {
      const em = magnify * SIZE;
      const [top, bottom] = [y + (drop - ASCENT) * em, y + (drop + DESCENT) * em];
      return { left: x - half * em, top, right: x + half * em, bottom };
    };
  });

const meet = (a: Box, b: Box) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** Whether a box reaches into a state, which is a circle or a box with round corners. */
function covers({ left, top, right, bottom }: Box, { x, y, width, height }: Layout["nodes"][number]) {
  const radius = width === height ? width / 2 : 12;
  const across = Math.max(left - x, x - right) - (width / 2 - radius);
  const down = Math.max(top - y, y - bottom) - (height / 2 - radius);
  return Math.hypot(Math.max(across, 0), Math.max(down, 0)) < radius;
}

/** The most that the labels can be magnified before one meets another, or a state. It may be less than 1. */
export function mostMagnified(lines: Line[], { nodes }: Layout): number {
  const states = nodes.filter(({ name }) => name !== "start");
  const isClear = (magnify: number) =>
    !lines
      .map((line) => line(magnify))
      .some(
        (box, place, all) =>
          states.some((state) => covers(box, state)) ||
          all.some((other, at) => at < place && meet(box, other)),
      );
  return lines.length === 0 ? 1 : (MAGNIFICATIONS.findLast(isClear) ?? MAGNIFICATIONS[0]!);
}

/** All that is drawn: the layout with `margin` above and below it, and the labels that stick out of it. */
export function extent({ width, height }: Layout, margin: number, lines: Line[], magnify: number): Box {
  const boxes = lines.map((line) => line(magnify));
  return {
    left: Math.min(0, ...boxes.map(({ left }) => left)),
    top: Math.min(-margin, ...boxes.map(({ top }) => top)),
    right: Math.max(width, ...boxes.map(({ right }) => right)),
    bottom: Math.max(height + margin, ...boxes.map(({ bottom }) => bottom)),
  };
}
