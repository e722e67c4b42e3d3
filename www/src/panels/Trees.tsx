import type { Bounds, ForestView, NodeView, Shown } from "nlstar-core";
import type { ComponentChildren } from "preact";
import { Canvas } from "../graph/Canvas";
import { Edge, stateName, tspans } from "../graph/shapes";
import { picture } from "../store/layout";
import { useQuery } from "../store/query";
import type { Scene } from "../store/run";
import { pointed, stateOf } from "../store/shown";
import { Fitted } from "../ui/Fitted";
import { classes, count } from "../ui/format";
import { outputSpan, visible } from "../ui/Output";
import { Extent, Panel } from "../ui/Panel";
import { RemarkLine } from "../ui/Remark";
import { plain } from "../ui/Text";
import "./Trees.css";

/** The room that a caption takes above a root or under a leaf. */
const CAPTION = 15;

const answerOf = (node?: NodeView) => (node?.output === undefined ? node?.answer : outputSpan(node.output));

function Node({ node, box, binders }: { node: NodeView; box: Bounds; binders: boolean }) {
  const { state, label, temporary, fresh, witness, hidden } = node;
  const { x, y, width, height } = box;
  const leaf = state !== undefined;
  const reaches = stateOf(node);
  const lit = reaches !== undefined && reaches === pointed.value;
  return (
    <g
      class={classes("node", { leaf, inner: !leaf, temporary, fresh, witness, lit })}
      transform={`translate(${x} ${y})`}
      onPointerEnter={() => (pointed.value = reaches)}
      onPointerLeave={({ pointerType }) => pointerType === "mouse" && (pointed.value = undefined)}
    >
      <rect
        class="outline"
        x={-width / 2}
        y={-height / 2}
        width={width}
        height={height}
        rx={leaf ? 4 : height / 2}
      />
      {leaf && <text y={-height / 4 + 4}>{stateName("q", state)}</text>}
      <text y={leaf ? height / 4 + 3 : 4.5}>{tspans(label)}</text>
      {binders && node.parent === undefined && (
        <text class="caption" y={-height / 2 - 5}>
          depth {node.depth}
        </text>
      )}
      {hidden > 0 && (
        <text class="caption" y={height / 2 + 12}>
          {hidden} more
        </text>
      )}
    </g>
  );
}

const InWords = ({ view: { nodes }, binders }: { view: ForestView; binders: boolean }) => (
  <ul>
    {nodes.map(({ id, parent, answer, output, depth, label, state }) => (
      <li key={id}>
        {parent === undefined
          ? `Root${binders ? ` of depth ${depth}` : ""}`
          : `Under node ${parent}, on ${output === undefined ? answer : visible(output)}`}
        :{" "}
        {state === undefined
          ? `node ${id} asks ${plain(label)}`
          : `the leaf q${state}, reached by ${plain(label)}`}
        .
      </li>
    ))}
  </ul>
);

/** The discrimination trees, one per depth, which some learners keep in place of a table. */
export function Trees({
  scene,
  shown,
  children,
}: {
  scene: Scene;
  shown?: Shown;
  children?: ComponentChildren;
}) {
  const { run, step } = scene;
  const { binders } = run.summary;
  const { value, problem } = useQuery(
    (signal) => picture(run.quick.forest(step.index, shown), signal),
    [scene, shown],
  );
  const nodeOf = (name: string) => value?.view.nodes[Number(name.slice(1))];
  const boxOf = (is: (node: NodeView) => boolean) =>
    value?.layout.nodes.find(({ name }) => is(nodeOf(name)!));
  const subject = boxOf((node) => node.witness) ?? boxOf((node) => node.fresh) ?? value?.layout.nodes[0];
  const omitted = value?.view.omitted ?? 0;
  const size = omitted > 0 ? `${count(omitted, "node")} not drawn` : count(step.states, "leaf", "leaves");
  const summary = <Extent size={size} scene={scene} />;
  return (
    <Panel label="Trees" class="trees-panel" head={[<h2>Discrimination trees</h2>, summary]}>
      {problem && <RemarkLine kind="error" remark={problem.remark} />}
      {!value && <div class="waiting late">{problem ? "" : "Drawing…"}</div>}
      {value && (
        <Canvas
          label="Discrimination trees"
          layout={value.layout}
          subject={subject && [subject.x, subject.y]}
          margin={CAPTION}
          description={<InWords view={value.view} binders={binders} />}
        >
          {value.layout.edges.map((arrow) => (
            <Edge key={arrow.to} arrow={arrow} lines={[answerOf(nodeOf(arrow.to))]} />
          ))}
          {value.layout.nodes.map((box) => {
            const node = nodeOf(box.name);
            return node && <Node key={box.name} node={node} box={box} binders={binders} />;
          })}
        </Canvas>
      )}
      {children || (
        <Fitted class="panel-foot explanation soft" of={value}>
          A word sinks to its state: each round node appends its suffix and follows the{" "}
          {run.summary.kind === "acceptor" ? "answer" : "last output"}.
          {value?.view.nodes.some(({ temporary }) => temporary) && " A dashed suffix is temporary."}
        </Fitted>
      )}
    </Panel>
  );
}
