import type { Drawing, LabelLine, Shown } from "nlstar-core";
import { useMemo, useState } from "preact/hooks";
import { AutomatonShapes } from "../graph/AutomatonShapes";
import { Canvas } from "../graph/Canvas";
import { type Picture, picture } from "../store/layout";
import { update } from "../store/link";
import { useQuery } from "../store/query";
import { askForRoom } from "../store/room";
import type { Run, Scene } from "../store/run";
import { nameOf, pointed, pointedArrow, shown, sought, style, type Trail, trail } from "../store/shown";
import { classes, count, figure } from "../ui/format";
import { lazy } from "../ui/lazy";
import { visible } from "../ui/Output";
import { Panel } from "../ui/Panel";
import { RemarkLine } from "../ui/Remark";
import { plain, symbolList } from "../ui/Text";
import "./Automaton.css";
import { ReadBack } from "./ReadBack";
import { Chooser } from "./Chooser";
import { Waiting } from "./Welcome";
import { ShortForms } from "./ShortForms";
import { Fault, PathStrip } from "./PathStrip";

const Transitions = lazy(async () => (await import("./Transitions")).Transitions);

/** A layout larger than this, in its own units, cannot be read in the panel without zooming. */
const READABLE = { width: 2000, height: 600 };

const needsList = ({ view, layout }: Picture<Drawing>) =>
  view.partial || layout.width > READABLE.width || layout.height > READABLE.height;

const spoken = ({ symbols, output }: LabelLine) =>
  plain(symbolList(symbols)) + (output === undefined ? "" : ` with the output ${visible(output)}`);

function InWords({ view, binders }: { view: Drawing; binders: boolean }) {
  const { prefix, states, edges, total, kind } = view;
  return (
    <>
      <p>
        {count(total, "state")}, {states.length} of them drawn.
      </p>
      <ul>
        {states.map(({ id, depth, accepting, output, dead }) => {
          const traits = [
            id === 0 && "initial",
            accepting && "accepting",
            output !== undefined && `output ${visible(output)}`,
            dead && (kind === "acceptor" ? "dead" : "sink"),
            binders && `depth ${depth}`,
          ];
          const ways = edges.filter(({ from }) => from === id);
          const moves = ways.map(
            (edge) => ` On ${edge.lines.map(spoken).join(", ")} to ${prefix}${edge.to}.`,
          );
          return (
            <li
              key={id}
            >{`${prefix}${id}: ${traits.filter(Boolean).join(", ") || (kind === "acceptor" ? "rejecting" : "a state")}.${moves.join("")}`}</li>
          );
        })}
      </ul>
    </>
  );
}

interface BodyProps {
  drawn: Picture<Drawing> & { run: Run; which: Shown };
  way?: Trail;
  withList: boolean;
}

function Body({ drawn: { view, layout, run, which }, way, withList }: BodyProps) {
  const pick = (state: number) => {
    sought.value = { state };
    if (view.partial) update({ focus: state });
  };
  const here = way?.at === undefined ? undefined : way.path.states[way.at];
  const walker = layout.nodes.find(({ name }) => name === `${view.prefix}${here}`);
  return (
    <div class="automaton-body">
      <Canvas
        label={which === "target" ? "Target" : "Hypothesis"}
        layout={layout}
        description={<InWords view={view} binders={run.summary.binders} />}
        onCramped={view.partial ? undefined : askForRoom}
        follow={walker && [walker.x, walker.y]}
      >
        <AutomatonShapes
          view={view}
          layout={layout}
          trail={way}
          lit={pointed.value}
          onPoint={(state) => (pointed.value = state)}
          litArrow={pointedArrow.value}
          onPointArrow={which === "target" ? undefined : (arrow) => (pointedArrow.value = arrow)}
          onPick={pick}
        />
      </Canvas>
      {withList && <Transitions run={run} which={which} view={view} onPick={pick} />}
    </div>
  );
}

export function Automaton({ scene }: { scene: Scene }) {
  const { run, step } = scene;
  const { binders, kind, legend } = run.summary;
  const isMachine = kind !== "acceptor";
  const [listed, setListed] = useState<boolean>();
  const [attempt, setAttempt] = useState(0);
  const [which, how] = [shown.value, style.value];
  const { value, problem } = useQuery(
    (signal) =>
      which && picture(run.quick.drawing(which, how), signal).then((drawn) => ({ ...drawn, run, which })),
    [run, which, how, attempt],
  );
  const drawn = which && value;
  // The last drawing stays until the next is ready, but nothing is traced through the wrong one.
  const way = drawn?.which === which && drawn?.run === run ? trail.value : undefined;
  const refuting = way?.at === undefined && way?.path;
  const withList = listed ?? (drawn ? needsList(drawn) : false);
  // Most steps leave the drawing as it is.
  const body = useMemo(
    () => drawn && <Body drawn={drawn} way={way} withList={withList} />,
    [drawn, way, withList],
  );
  const toggle = (label: string, title: string, on: boolean, onClick: () => void) => (
    <button class="compact" title={title} aria-pressed={on} disabled={!which} onClick={onClick}>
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
        {toggle("Transitions", "List the transitions in a table", withList, () => setListed(!withList))}
        {drawn && (
          <span class="portion">{drawn.view.partial ? portion(drawn.view) : hiddenNote(drawn.view)}</span>
        )}
      </div>
    </>
  );
  return (
    <Panel label="Automaton" class="automaton-panel" head={head}>
      {!which && <Waiting scene={scene} />}
      {which && problem && (
        <RemarkLine
          kind="error"
          remark={{ ...problem.remark, message: `No drawing. ${problem.remark.message}` }}
        >
          <button class="outlined compact" onClick={() => setAttempt(attempt + 1)}>
            Draw again
          </button>
        </RemarkLine>
      )}
      {which && !drawn && !problem && <div class="waiting late">Drawing…</div>}
      {drawn && !problem && (
        <>
          {body}
          <div class={classes("panel-foot automaton-foot", { refuting })}>
            <div class="scroller" tabIndex={0} role="group" aria-label="About this automaton">
              {refuting ? (
                <PathStrip path={refuting} prefix={drawn.view.prefix} />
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
      <ShortForms legend={legend} />
    </Panel>
  );
}

const portion = ({ states, total }: Drawing) => `${states.length} of ${figure(total)}`;

function hiddenNote({ states, total, kind, shows_loops: loops }: Drawing): string {
  const hidden = total - states.length;
  const parts = [
    hidden > 0 && (kind === "acceptor" ? `${hidden} dead` : count(hidden, "sink")),
    !loops && "loops",
  ];
  const note = parts.filter(Boolean).join(" and ");
  return note && `${note} hidden`;
}

/** A machine has no expression to be read back as. */
const HowToRead = ({ view: { kind } }: { view: Drawing }) => (
  <span class="soft">
    {kind === "mealy"
      ? "A Mealy machine: an arrow reads input / output."
      : "A Moore machine: each state has its output."}
  </span>
);

function StateCount({ view }: { view: Drawing }) {
  const { total, dead, partial } = view;
  const size = partial ? `${portion(view)} states` : count(total, "state");
  const notes = [size, dead === total && "none accepts", !partial && hiddenNote(view)];
  return <span class="state-count">{notes.filter(Boolean).join(", ")}</span>;
}
