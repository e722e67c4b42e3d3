// The parts that drawings of automata and of trees share.
import type { Bounds, Curve, Token } from "nlstar-core";
import type { ComponentChildren } from "preact";
import type { Point } from "../store/layout";
import { classes } from "../ui/format";
import { tokenClass } from "../ui/Text";
import "./shapes.css";

/** A slim, notched head from the end of the line to the tip. It is a plain path, so it takes the line's colour. */
function head([x, y]: Point, [tipX, tipY]: Point): string {
  const length = Math.hypot(tipX - x, tipY - y) || 1;
  const [dx, dy] = [(tipX - x) / length, (tipY - y) / length];
  const at = (back: number, side: number) =>
    `${(tipX - back * dx - side * dy).toFixed(2)},${(tipY - back * dy + side * dx).toFixed(2)}`;
  return `M${at(0, 0)}L${at(8.5, 3.2)}L${at(6.4, 0)}L${at(8.5, -3.2)}Z`;
}

/** In em, and in a layout's units. */
const LINE_HEIGHT = 1.125;
const LINE_UNITS = 16 * LINE_HEIGHT;

interface EdgeProps {
  arrow: Curve;
  class?: string;
  lines?: ComponentChildren[];
  onPoint?: (isPointed: boolean) => void;
}

export function Edge({ arrow, class: name = "", lines, onPoint }: EdgeProps) {
  const { points, tip, label } = arrow;
  const [start, ...curve] = points.map(([x, y]) => `${x},${y.toFixed(2)}`);
  const end = points.at(-1)!;
  const into = tip ? `L${(end[0] + tip[0]) / 2},${(end[1] + tip[1]) / 2}` : "";
  const line = `M${start}C${curve.join(" ")}${into}`;
  return (
    <g
      class={`edge ${name}`}
      onPointerEnter={() => onPoint?.(true)}
      onPointerLeave={({ pointerType }) => pointerType === "mouse" && onPoint?.(false)}
    >
      {onPoint && <path class="reach" d={line} />}
      <path class="line" d={line} />
      {tip && <path class="head" d={head(end, tip)} />}
      {label &&
        lines?.map((line, place) => (
          // A label stands above its line, so it is set from its foot, and grows upwards when it is magnified.
          <text
            x={label[0]}
            y={label[1] + (lines.length * LINE_UNITS) / 2}
            dy={`${0.25 + (place + 0.5 - lines.length) * LINE_HEIGHT}em`}
          >
            {line}
          </text>
        ))}
    </g>
  );
}

/** A letter that is smaller than its quotes. It is drawn bold instead, except for a comma, which parts letters. */
const SPECK = /^'([-.:;_`~^*"])'$/;

export const tspans = (tokens: Token[], isMarked?: (token: Token) => boolean) =>
  tokens.map((token) => {
    const speck = SPECK.exec(token.text)?.[1];
    return (
      <tspan class={classes(tokenClass(token), { speck, marked: isMarked?.(token) })}>
        {speck ?? token.text}
      </tspan>
    );
  });

export const stateName = (letter: string, index: number) => (
  <>
    <tspan class="t-letter">{letter}</tspan>
    <tspan class="index" dy="0.25em">
      {index}
    </tspan>
  </>
);

/** The box around one depth, which Graphviz knows as `cluster_<depth>`. */
export const Cluster = ({ box: { name, x, y, width, height } }: { box: Bounds }) => (
  <g class="cluster" transform={`translate(${x - width / 2} ${y - height / 2})`}>
    <rect width={width} height={height} rx={8} />
    <text class="caption" x={7} y={13}>
      depth {name.replace("cluster_", "")}
    </text>
  </g>
);
