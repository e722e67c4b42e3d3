import type { Drawing, MarkedTransition, Shown, Style } from "nlstar-core";
import { useMemo, useState } from "preact/hooks";
import { AutomatonShapes } from "../graph/AutomatonShapes";
import { Canvas } from "../graph/Canvas";
import { layOut, type Picture, type Point } from "../store/layout";
import { update } from "../store/link";
import { useQuery } from "../store/query";
import { askForRoom } from "../store/room";
import type { Run, Scene } from "../store/run";
import {
  nameOf,
  pointed,
  pointedArrow,
  pointedInto,
  sought,
  style,
  type Trail,
  trail,
  working,
} from "../store/shown";
import { classes } from "../ui/format";
import { lazy } from "../ui/lazy";
import { Panel } from "../ui/Panel";
import { RemarkLine } from "../ui/Remark";
import "./Automaton.css";
import { Chooser } from "./Chooser";
import { DrawingInWords, omission, StateCount } from "./DrawingInWords";
import { Fault, PathStrip } from "./PathStrip";
import { ReadBack } from "./ReadBack";
import { Waiting } from "./Welcome";

const Transitions = lazy(async () => (await import("./Transitions")).Transitions);

/** A layout larger than this, in its own units, cannot be read in the panel without zooming. */
const READABLE = { width: 2000, height: 600 };

const needsList = ({ view, layout }: Picture<Drawing>) =>
  view.partial || layout.width > READABLE.width || layout.height > READABLE.height;

/** A drawing with its layout. Without `which`, it is a working hypothesis. */
interface Drawn extends Picture<Drawing> {
  run: Run;
  which?: Shown;
  marks?: MarkedTransition[];
}

async function draw({ run, step }: Scene, which: Shown | undefined, how: Style, signal: AbortSignal) {
  const graph = await (which ? run.quick.drawing(which, how) : run.quick.working(step.index, how));
  return graph && { ...graph, layout: await layOut(graph.dot, signal), run, which };
}

function Body({ drawn, way, withList }: { drawn: Drawn; way?: Trail; withList: boolean }) {
  const { view, layout, run, which, marks } = drawn;
  const pick = (state: number) => {
    sought.value = { state };
    if (view.partial && which) update({ focus: state });
  };
  const here = way?.at === undefined ? undefined : way.path.states[way.at];
  const nameOfState = (state?: number) => `${view.prefix}${state}`;
  const placeOf = (state?: number): Point | undefined => {
    const box = layout.nodes.find(({ name }) => name === nameOfState(state));
    return box && [box.x, box.y];
  };
  // A counterexample goes wrong at its end.
  const [from, to] = marks?.[0] ? [marks[0].from, marks[0].to] : (way?.path.states.slice(-2) ?? []);
  const arrow = layout.edges.find((edge) => edge.from === nameOfState(from) && edge.to === nameOfState(to));
  const subject = placeOf(here) ?? arrow?.label ?? placeOf(style.value.focus) ?? placeOf(view.states[0]?.id);
  return (
    <div class="automaton-body">
      <Canvas
        label={which === "target" ? "Target" : "Hypothesis"}
        layout={layout}
        description={<DrawingInWords view={view} binders={run.summary.binders} />}
        onCramped={view.partial ? undefined : askForRoom}
        follow={placeOf(here)}
        subject={subject}
      >
        <AutomatonShapes
          view={view}
          layout={layout}
          trail={way}
          marks={marks}
          lit={pointed.value}
          onPoint={(state) => (pointed.value = state)}
          litArrow={pointedArrow.value}
          onPointArrow={typeof which === "object" ? (arrow) => (pointedArrow.value = arrow) : undefined}
          onPick={pick}
        />
      </Canvas>
      {withList && which && <Transitions run={run} which={which} view={view} onPick={pick} />}
    </div>
  );
}

export function Automaton({ scene }: { scene: Scene }) {
  const { run, step } = scene;
  const { binders, kind } = run.summary;
  const isMachine = kind !== "acceptor";
  const [listed, setListed] = useState<boolean>();
  const [attempt, setAttempt] = useState(0);
  const [which, how] = [pointedInto.value, style.value];
  const hasDrawing = which !== undefined || working.value;
  const { value, problem } = useQuery<Drawn | undefined>(
    (signal) => (hasDrawing ? draw(scene, which, how, signal) : undefined),
    [run, which, working.value && step, how, attempt],
  );
  const drawn = hasDrawing ? value : undefined;
  // The last drawing stays until the next is ready, but nothing is traced through the wrong one.
  const way = drawn?.which === which && drawn?.run === run ? trail.value : undefined;
  const refuting = way?.at === undefined && way?.path;
  const withList = listed ?? (drawn ? needsList(drawn) : false);
  // Most steps leave the drawing as it is.
  const body = useMemo(
    () => drawn && <Body drawn={drawn} way={way} withList={withList} />,
    [drawn, way, withList],
  );
  const toggle = (label: string, title: string, on: boolean, onClick: () => void, can = hasDrawing) => (
    <button class="compact" title={title} aria-pressed={on && can} disabled={!can} onClick={onClick}>
      {label}
    </button>
  );
  const [sinks, loops] = [drawn?.view.shows_dead ?? true, drawn?.view.shows_loops ?? true];
  const head = (
    <>
      <h2>Hypothesis</h2>
      <Chooser scene={scene} />
      <div class="panel-aside">
        {isMachine ? (
          <>
            {!!drawn?.view.dead &&
              toggle("Sinks", "Draw the states that nothing leaves, and the arrows into them", sinks, () =>
                update({ dead: !sinks, trim: sinks }),
              )}
            {toggle("Loops", "Draw the arrows from states to themselves", loops, () =>
              update({ loops: !loops }),
            )}
          </>
        ) : (
          toggle("Dead states", "Draw the states from which nothing is accepted", how.dead, () =>
            update({ dead: binders && !how.dead, trim: !binders && how.dead }),
          )
        )}
        {binders &&
          toggle("Depths", "Draw a box around each depth", how.boxes, () => update({ boxes: !how.boxes }))}
        {toggle(
          "Transitions",
          "List the transitions in a table",
          withList,
          () => setListed(!withList),
          !!which,
        )}
        {drawn && <span class="portion">{omission(drawn.view)}</span>}
      </div>
    </>
  );
  return (
    <Panel label="Automaton" class="automaton-panel" head={head}>
      {!hasDrawing && <Waiting scene={scene} />}
      {hasDrawing && problem && (
        <RemarkLine
          kind="error"
          remark={{ ...problem.remark, message: `No drawing. ${problem.remark.message}` }}
        >
          <button class="outlined compact" onClick={() => setAttempt(attempt + 1)}>
            Draw again
          </button>
        </RemarkLine>
      )}
      {hasDrawing && !drawn && !problem && <div class="waiting late">Drawing…</div>}
      {drawn && !problem && (
        <>
          {body}
          <div class={classes("panel-foot automaton-foot", { refuting })}>
            <div class="scroller" tabIndex={0} role="group" aria-label="About this automaton">
              {refuting ? (
                <PathStrip path={refuting} prefix={drawn.view.prefix} />
              ) : !drawn.which ? (
                <span class="soft">
                  {drawn.view.states.some(({ id }) => id >= drawn.view.total)
                    ? "An arrow to ? has no state yet."
                    : "The automaton so far, not yet conjectured."}
                </span>
              ) : isMachine ? (
                <HowToRead view={drawn.view} />
              ) : (
                <ReadBack
                  key={`${drawn.run.id} ${nameOf(drawn.which)}`}
                  run={drawn.run}
                  which={drawn.which}
                  step={step.index}
                  states={drawn.view.total}
                />
              )}
            </div>
            {refuting ? <Fault path={refuting} /> : <StateCount view={drawn.view} />}
          </div>
        </>
      )}
    </Panel>
  );
}

/** A machine has no expression to be read back as. */
const HowToRead = ({ view: { kind } }: { view: Drawing }) => (
  <span class="soft">
    {kind === "mealy" ? "A Mealy machine: input / output." : "A Moore machine: outputs in states."}
  </span>
);
