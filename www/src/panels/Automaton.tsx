import type { Drawing, Shown } from "nlstar-core";
import { useMemo, useState } from "preact/hooks";
import { AutomatonShapes } from "../graph/AutomatonShapes";
import { Canvas } from "../graph/Canvas";
import { type Picture, picture } from "../store/layout";
import { update } from "../store/link";
import { useQuery } from "../store/query";
import type { Scene, Run } from "../store/run";
import { nameOf, pointed, shown, sought, style, type Trail, trail } from "../store/shown";
import { classes, count, figure } from "../ui/format";
import { lazy } from "../ui/lazy";
import { Panel } from "../ui/Panel";
import { RemarkLine } from "../ui/Remark";
import { plain, symbolList } from "../ui/Text";
import "./Automaton.css";
import { ReadBack } from "./ReadBack";
import { Chooser } from "./Chooser";
import { PathStrip } from "./PathStrip";

const Transitions = lazy(async () => (await import("./Transitions")).Transitions);

/** A layout larger than this, in its own units, cannot be read in the panel without zooming. */
const READABLE = { width: 2000, height: 600 };

const needsList = ({ view, layout }: Picture<Drawing>) =>
  view.partial || layout.width > READABLE.width || layout.height > READABLE.height;

function InWords({ view }: { view: Drawing }) {
  const { prefix, states, edges, total } = view;
  return (
    <>
      <p>
        {count(total, "state")}, {states.length} of them drawn.
      </p>
      <ul>
        {states.map(({ id, depth, accepting, dead }) => {
          const traits = [id === 0 && "initial", accepting && "accepting", dead && "dead", `depth ${depth}`];
          const ways = edges.filter(({ from }) => from === id);
          const moves = ways.map((edge) => ` On ${plain(symbolList(edge.symbols))} to ${prefix}${edge.to}.`);
          return <li key={id}>{`${prefix}${id}: ${traits.filter(Boolean).join(", ")}.${moves.join("")}`}</li>;
        })}
      </ul>
    </>
  );
}

function Waiting({ scene }: { scene: Scene }) {
  return (
    <div class="waiting">
      <svg viewBox="0 0 150 40" aria-hidden="true">
        <path d="M2 20h18m-5-4 5 4-5 4M58 20h42m-5-4 5 4-5 4" />
        <circle cx="39" cy="20" r="16" />
        <circle cx="119" cy="20" r="16" stroke-dasharray="3 4" />
        <text x="119" y="26">
          ?
        </text>
      </svg>
      <p>
        No hypothesis yet. The learner makes one as soon as{" "}
        {scene.run.summary.trees
          ? "every transition has found its leaf"
          : "its table is closed and consistent"}
        .
      </p>
    </div>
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
        description={<InWords view={view} />}
        follow={walker && [walker.x, walker.y]}
      >
        <AutomatonShapes
          view={view}
          layout={layout}
          trail={way}
          lit={pointed.value}
          onPoint={(state) => (pointed.value = state)}
          onPick={pick}
        />
      </Canvas>
      {withList && <Transitions run={run} which={which} view={view} onPick={pick} />}
    </div>
  );
}

export function Automaton({ scene }: { scene: Scene }) {
  const { run, step } = scene;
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
  const head = (
    <>
      <h2>Hypothesis</h2>
      <Chooser scene={scene} />
      <div class="panel-aside">
        {toggle("Dead states", "Draw the states from which nothing is accepted", how.dead, () =>
          update({ dead: !how.dead }),
        )}
        {toggle("Depths", "Draw a box around each depth", how.boxes, () => update({ boxes: !how.boxes }))}
        {toggle("Transitions", "List the transitions in a table", withList, () => setListed(!withList))}
        {drawn?.view.partial && <span class="portion">{portion(drawn.view)}</span>}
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
            {refuting ? (
              <span class="wrongly">wrongly {refuting.accepted ? "accepted" : "rejected"}</span>
            ) : (
              <StateCount view={drawn.view} />
            )}
          </div>
        </>
      )}
    </Panel>
  );
}

const portion = ({ states, total }: Drawing) => `${states.length} of ${figure(total)}`;

function StateCount({ view }: { view: Drawing }) {
  const { total, dead, states, partial } = view;
  const hidden = total - states.length;
  return (
    <span class="state-count">
      {partial ? `${portion(view)} states` : count(total, "state")}
      {dead === total && ", none accepts"}
      {!partial && hidden > 0 && `, ${hidden} dead hidden`}
    </span>
  );
}
