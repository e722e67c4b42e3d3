import type { Bounds, NodeView, ObservedNode, Piece, Shown } from "nlstar-core";
import type { ComponentChild, ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { Canvas } from "../graph/Canvas";
import { Edge, stateName, tspans } from "../graph/shapes";
import { picture } from "../store/layout";
import { useQuery } from "../store/query";
import type { Scene } from "../store/run";
import { pointed, stateOf } from "../store/shown";
import { Fitted } from "../ui/Fitted";
import { classes, count, figure } from "../ui/format";
import { outputSpan } from "../ui/Output";
import { Extent, Panel } from "../ui/Panel";
import { RemarkLine } from "../ui/Remark";
import { entryClass, Explained, Prose, Word } from "../ui/Text";
import "./ObservationTree.css";
import "./Trees.css";

/** The room that a count of hidden nodes takes beside the drawing. */
const CAPTION = 8;

type Observed = NodeView & { observed: ObservedNode };

function span(piece: Piece): ComponentChild {
  if ("math" in piece) return tspans(piece.math);
  // The second part undoes the index's drop.
  if ("state" in piece) return [stateName("q", piece.state), <tspan dy="-0.18em">{"\u200b"}</tspan>];
  if ("output" in piece) return outputSpan(piece.output);
  if ("entry" in piece) return <tspan class={entryClass(piece.entry)}>{piece.entry}</tspan>;
  return "plain" in piece && <tspan class="sign">{piece.plain}</tspan>;
}

const spans = (text: Piece[]) => text.map(span);

interface NodeProps {
  node: Observed;
  box: Bounds;
  /** Whether it is a candidate of the node in hand. */
  candidate: boolean;
  onPoint: (node?: Observed) => void;
}

function Node({ node, box: { x, y, width, height }, candidate, onPoint }: NodeProps) {
  const { fresh, witness, hidden, observed } = node;
  const { role, caption, subject } = observed;
  const lit = role === "basis" && stateOf(node) !== undefined && stateOf(node) === pointed.value;
  return (
    <g
      class={classes(`node in-${role}`, { fresh, witness, subject, candidate, lit })}
      transform={`translate(${x} ${y})`}
      onPointerEnter={() => onPoint(node)}
      onPointerLeave={({ pointerType }) => pointerType === "mouse" && onPoint()}
    >
      {candidate && (
        <rect
          class="halo"
          x={-width / 2 - 3.5}
          y={-height / 2 - 3.5}
          width={width + 7}
          height={height + 7}
          rx={5}
        />
      )}
      <rect
        class={classes("outline", { dot: caption.length === 0 })}
        x={-width / 2}
        y={-height / 2}
        width={width}
        height={height}
        rx={role === "basis" ? 2 : height / 2}
      />
      <text y={4.5}>{spans(caption)}</text>
      {hidden > 0 && (
        <text class="caption" y={height / 2 + 15}>
          +{figure(hidden)}
        </text>
      )}
    </g>
  );
}

const InWords = ({ nodes }: { nodes: Observed[] }) => (
  <ul>
    {nodes.map(({ id, label, observed: { role, edge, caption, about } }) => (
      <li key={id}>
        {role === "other" ? "Node" : `Node of the ${role}`} <Word tokens={label} />
        {edge[1] && [", with the output ", <Prose text={edge[1]} />]}: <Prose text={caption} />.{" "}
        <Prose text={about} />
      </li>
    ))}
  </ul>
);

const Key = () => (
  <span class="tree-key">
    <span class="key-basis" /> <Explained term="basis" />
    <span class="key-frontier" /> <Explained term="frontier" />, with {"{"}
    <Explained term="candidate">candidates</Explained>
    {"}"}
    <span class="key-witness" /> <Explained term="witness" />
  </span>
);

interface Props {
  scene: Scene;
  shown?: Shown;
  children?: ComponentChildren;
}

/** L#'s tree of all answers, or the part of it that the step is about. */
export function ObservationTree({ scene, shown, children }: Props) {
  const { run, step } = scene;
  const { value, problem } = useQuery(
    (signal) => picture(run.quick.forest(step.index, shown), signal),
    [scene, shown],
  );
  const nodes = (value?.view.nodes ?? []) as Observed[];
  const nodeOf = (name: string) => nodes[Number(name.slice(1))];
  const [under, setUnder] = useState<Observed>();
  const inHand = under && nodes.includes(under) ? under : nodes.find(({ observed }) => observed.subject);
  const point = (node?: Observed) => {
    setUnder(node?.observed.role === "other" ? undefined : node);
    pointed.value = node?.observed.role === "basis" ? stateOf(node) : undefined;
  };
  const boxOf = (is: (node: Observed) => boolean) =>
    value?.layout.nodes.find(({ name }) => is(nodeOf(name)!));
  const centre =
    boxOf((node) => node.observed.subject) ?? boxOf((node) => node.witness) ?? value?.layout.nodes[0];
  const omitted = value?.view.omitted ?? 0;
  const size = `basis of ${step.states}${omitted > 0 ? ` · ${count(omitted, "node")} not drawn` : ""}`;
  return (
    <Panel
      label="Observation tree"
      class="trees-panel observation-tree"
      head={[<h2>Observation tree</h2>, <Extent size={size} scene={scene} />]}
    >
      {problem && <RemarkLine kind="error" remark={problem.remark} />}
      {!value && <div class="waiting late">{problem ? "" : "Drawing…"}</div>}
      {value && (
        <Canvas
          label="Observation tree"
          layout={value.layout}
          subject={centre && [centre.x, centre.y]}
          margin={CAPTION}
          description={<InWords nodes={nodes} />}
        >
          {value.layout.edges.map((arrow) => {
            const { edge, marked, role } = nodeOf(arrow.to)!.observed;
            return (
              <Edge
                key={arrow.to}
                arrow={arrow}
                class={classes(`in-${role}`, { marked })}
                lines={edge.map(spans)}
              />
            );
          })}
          {value.layout.nodes.map((box) => {
            const node = nodeOf(box.name)!;
            const candidate =
              node.state !== undefined && Boolean(inHand?.observed.candidates.includes(node.state));
            return <Node key={box.name} node={node} box={box} candidate={candidate} onPoint={point} />;
          })}
        </Canvas>
      )}
      {children || (
        <Fitted class="panel-foot explanation soft" of={inHand}>
          <Key />
          {inHand ? (
            <Prose text={inHand.observed.about} />
          ) : (
            <span class="on-screen">Point at a node to see its witnesses.</span>
          )}
        </Fitted>
      )}
    </Panel>
  );
}
