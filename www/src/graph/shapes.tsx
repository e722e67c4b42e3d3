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

/** In em. */
const LINE_HEIGHT = 1.125;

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
          <text x={label[0]} y={label[1]} dy={`${0.25 + (place - (lines.length - 1) / 2) * LINE_HEIGHT}em`}>
            {line}
          </text>
        ))}
    </g>
  );
}

export const tspans = (tokens: Token[], isMarked?: (token: Token) => boolean) =>
  tokens.map((token) => (
    <tspan class={classes(tokenClass(token), { marked: isMarked?.(token) })}>{token.text}</tspan>
  ));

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
