import type { Bounds, Drawing, LabelLine, MarkedTransition, StateView, Token } from "nlstar-core";
import type { Layout, Point } from "../store/layout";
import type { Arrow, Trail } from "../store/shown";
import { classes } from "../ui/format";
import { outputSpan } from "../ui/Output";
import { levelClass, symbolList } from "../ui/Text";
import "./AutomatonShapes.css";
import { Cluster, Edge, stateName, tspans } from "./shapes";

interface Props {
  view: Drawing;
  layout: Layout;
  trail?: Trail;
  /** The transitions that the step is about. */
  marks?: MarkedTransition[];
  lit?: number;
  litArrow?: Arrow;
  onPoint?: (state?: number) => void;
  onPointArrow?: (arrow?: Arrow) => void;
  onPick?: (state: number) => void;
}

const labelLine = ({ symbols, output }: LabelLine, isMarked: (token: Token) => boolean) => [
  tspans(symbolList(symbols), isMarked),
  output !== undefined && [" / ", outputSpan(output)],
];

/** Directions for a state's badge, in degrees clockwise from the right, the usual one first. */
const BADGE_ANGLES = [45, 135, -45, -135, 90, -90, 22, 68, 112, 158, -22, -68, -112, -158, 0, 180];
/** A badge so far from every arrow's end covers none. */
const CLEARANCE = 13;

/** Where on a state's rim its badge keeps clear of the arrows, from the state's centre. */
function badgePlace({ name, x, y, height }: Bounds, layout: Layout): Point {
  const ends = layout.edges.flatMap(({ from, to, points, tip }) => [
    ...(from === name ? points.slice(0, 1) : []),
    ...(to === name && tip ? [tip, points.at(-1)!] : []),
  ]);
  const places = BADGE_ANGLES.map((degrees): Point => {
    const [angle, far] = [(degrees * Math.PI) / 180, 0.56 * height];
    return [far * Math.cos(angle), far * Math.sin(angle)];
  });
  const room = places.map(([dx, dy]) =>
    Math.min(CLEARANCE, ...ends.map((end) => Math.hypot(end[0] - x - dx, end[1] - y - dy))),
  );
  return places[room.indexOf(Math.max(...room))]!;
}

const Pip = ({ depth, place }: { depth: number; place: Point }) => (
  <g class="pip" transform={`translate(${place.join(" ")})`}>
    <circle r={6.5} />
    <text dy="0.35em">{depth}</text>
  </g>
);

/** A box, since it has its output under its name. */
function MooreState({ state, box, prefix }: { state: StateView; box: Bounds; prefix: string }) {
  const { width, height } = box;
  return (
    <>
      <rect class="outline" x={-width / 2} y={-height / 2} width={width} height={height} rx={12} />
      <text y={-0.1 * height}>{stateName(prefix, state.id)}</text>
      <text y={0.33 * height}>{outputSpan(state.output!)}</text>
      {state.depth > 0 && <Pip depth={state.depth} place={[width / 2 - 2, height / 2 - 2]} />}
    </>
  );
}

interface StateProps {
  state: StateView;
  box: Bounds;
  layout: Layout;
  view: Drawing;
}

function State({ state, box, layout, view: { prefix, total } }: StateProps) {
  const radius = box.height / 2;
  if (state.output !== undefined && state.id < total)
    return <MooreState state={state} box={box} prefix={prefix} />;
  return (
    <>
      {state.frontier && <circle class="frontier" r={radius + 3.5} />}
      <circle class="outline" r={radius} />
      {state.accepting && <circle class="outline" r={radius - 3.5} />}
      <text dy="0.2em" font-size={state.id > 99 ? 52 / String(state.id * 10).length : undefined}>
        {state.id < total ? stateName(prefix, state.id) : "?"}
      </text>
      {state.depth > 0 && <Pip depth={state.depth} place={badgePlace(box, layout)} />}
    </>
  );
}

/** The contents of an SVG of an automaton, in the coordinates of its layout. */
export function AutomatonShapes(props: Props) {
  const { view, layout, trail, marks, lit, litArrow, onPoint, onPointArrow, onPick } = props;
  const { prefix } = view;
  const edges = new Map(view.edges.map((edge) => [`${prefix}${edge.from} ${prefix}${edge.to}`, edge]));
  const boxes = new Map(layout.nodes.map((box) => [box.name, box]));
  const stepping = trail?.at !== undefined;
  const walked = trail?.path.states.slice(0, stepping ? trail.at! + 1 : undefined) ?? [];
  const here = trail?.path.states[trail.at ?? trail.path.symbols.length];
  const taken = new Set(walked.slice(1).map((to, place) => `${prefix}${walked[place]} ${prefix}${to}`));
  // Dead states recede behind the live ones, if there are any.
  const dead = new Set(
    view.states
      .filter((state) => state.dead && view.dead < view.total && state.id < view.total)
      .map(({ id }) => id),
  );
  return (
    <g class={`automaton ${stepping ? "tried" : "refuting"}`}>
      {layout.clusters.map((box) => (
        <Cluster key={box.name} box={box} />
      ))}
      {layout.edges.map((arrow) => {
        const key = `${arrow.from} ${arrow.to}`;
        const edge = edges.get(key);
        // A view may have only some of its layout's arrows.
        if (!edge && arrow.from !== "start") return null;
        const isLit = edge && edge.from === litArrow?.from && edge.to === litArrow.to;
        const marked = marks?.filter(({ from, to }) => from === edge?.from && to === edge.to) ?? [];
        const look = {
          taken: taken.has(key),
          dead: edge && dead.has(edge.to),
          lit: isLit,
          marked: marked.length,
        };
        const isMarked = (token: Token) => marked.some(({ symbol }) => symbol.text === token.text);
        return (
          <Edge
            key={key}
            arrow={arrow}
            class={classes(edge?.symbols[0]?.kind ?? "", look)}
            lines={edge?.lines.map((line) => labelLine(line, isMarked))}
            onPoint={edge && onPointArrow && ((isPointed) => onPointArrow(isPointed ? edge : undefined))}
          />
        );
      })}
      {view.states.map((state) => {
        const { id, depth } = state;
        const box = boxes.get(`${prefix}${id}`);
        const look = {
          dead: dead.has(id),
          taken: walked.includes(id),
          here: id === here,
          lit: id === lit,
          unknown: id >= view.total,
        };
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
              <State state={state} box={box} layout={layout} view={view} />
            </g>
          )
        );
      })}
    </g>
  );
}
