import type { Bounds, Drawing, EdgeView, StateView, Token } from "nlstar-core";
import type { Layout } from "../store/layout";
import type { Trail } from "../store/shown";
import { classes } from "../ui/format";
import { levelClass, symbolList } from "../ui/Text";
import "./AutomatonShapes.css";
import { Cluster, Edge, stateName, tspans } from "./shapes";

interface Props {
  view: Drawing;
  layout: Layout;
  trail?: Trail;
  lit?: number;
  onPoint?: (state?: number) => void;
  onPick?: (state: number) => void;
}

const labelLines = ({ symbols, per_line: most }: EdgeView): Token[][] =>
  Array.from({ length: Math.ceil(symbols.length / most) }, (_, line) =>
    symbolList(symbols.slice(line * most, (line + 1) * most)),
  );

function State({ state, box, prefix }: { state: StateView; box: Bounds; prefix: string }) {
  const radius = box.height / 2;
  const corner = radius * 0.76;
  return (
    <>
      {state.frontier && <circle class="frontier" r={radius + 3.5} />}
      <circle class="outline" r={radius} />
      {state.accepting && <circle class="outline" r={radius - 3} />}
      <text dy="0.2em" font-size={state.id > 99 ? 52 / String(state.id * 10).length : undefined}>
        {stateName(prefix, state.id)}
      </text>
      {state.depth > 0 && (
        <g class="pip" transform={`translate(${corner} ${corner})`}>
          <circle r={6} />
          <text dy="0.35em">{state.depth}</text>
        </g>
      )}
    </>
  );
}

/** The contents of an SVG of an automaton, in the coordinates of its layout. */
export function AutomatonShapes({ view, layout, trail, lit, onPoint, onPick }: Props) {
  const { prefix } = view;
  const edges = new Map(view.edges.map((edge) => [`${prefix}${edge.from} ${prefix}${edge.to}`, edge]));
  const boxes = new Map(layout.nodes.map((box) => [box.name, box]));
  const stepping = trail?.at !== undefined;
  const walked = trail?.path.states.slice(0, stepping ? trail.at! + 1 : undefined) ?? [];
  const here = trail?.path.states[trail.at ?? trail.path.symbols.length];
  const taken = new Set(walked.slice(1).map((to, place) => `${prefix}${walked[place]} ${prefix}${to}`));
  // Dead states recede behind the live ones, if there are any.
  const dead = new Set(
    view.states.filter((state) => state.dead && view.dead < view.total).map(({ id }) => id),
  );
  return (
    <g class={stepping ? "tried" : "refuting"}>
      {layout.clusters.map((box) => (
        <Cluster key={box.name} box={box} />
      ))}
      {layout.edges.map((arrow) => {
        const key = `${arrow.from} ${arrow.to}`;
        const edge = edges.get(key);
        const look = { taken: taken.has(key), dead: edge && dead.has(edge.to) };
        return (
          <Edge
            key={key}
            arrow={arrow}
            class={classes(edge?.symbols[0]?.kind ?? "", look)}
            lines={edge && labelLines(edge).map(tspans)}
          />
        );
      })}
      {view.states.map((state) => {
        const { id, depth } = state;
        const box = boxes.get(`${prefix}${id}`);
        const look = { dead: dead.has(id), taken: walked.includes(id), here: id === here, lit: id === lit };
        return (
          box && (
            <g
              key={id}
              class={classes(`node state ${levelClass(depth)}`, look)}
              data-state={id}
              transform={`translate(${box.x} ${box.y})`}
              onPointerEnter={() => onPoint?.(id)}
              onPointerLeave={({ pointerType }) => pointerType === "mouse" && onPoint?.()}
              onClick={() => onPick?.(id)}
            >
              <State state={state} box={box} prefix={prefix} />
            </g>
          )
        );
      })}
    </g>
  );
}
