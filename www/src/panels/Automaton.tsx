import type { Drawing, Shown } from "nlstar-core";
import { useState } from "preact/hooks";
import { AutomatonShapes } from "../graph/AutomatonShapes";
import { Canvas } from "../graph/Canvas";
import { picture } from "../store/layout";
import { update } from "../store/link";
import { useQuery } from "../store/query";
import type { Scene, Session } from "../store/run";
import { nameOf, pointed, shown, sought, style, trail } from "../store/shown";
import { count } from "../ui/format";
import { lazy } from "../ui/lazy";
import { Panel } from "../ui/Panel";
import { RemarkLine } from "../ui/Remark";
import { Formula, Indexed, plain, symbolList } from "../ui/Text";
import "./Automaton.css";
import { PathStrip } from "./PathStrip";

const Transitions = lazy(async () => (await import("./Transitions")).Transitions);

/** More hypotheses than this are chosen from a list. */
const CHIPS = 5;

function Chooser({ scene: { session, step } }: { scene: Scene }) {
  const latest = step.hypotheses;
  const chosen = typeof shown.value === "object" ? shown.value.hypothesis : undefined;
  const onTarget = shown.value === "target";
  const choose = (hypothesis: number) =>
    update({ show: hypothesis === latest ? undefined : { hypothesis }, focus: undefined });
  const numbers = Array.from({ length: latest }, (_, index) => index + 1);
  return (
    <div class="chooser" role="group" aria-label="Automaton shown">
      {latest > CHIPS ? (
        <select
          aria-label="Hypothesis shown"
          value={chosen ?? ""}
          onChange={({ currentTarget }) => choose(Number(currentTarget.value))}
        >
          <option value="" hidden>
            H…
          </option>
          {numbers.map((number) => (
            <option key={number} value={number}>
              H{number}
            </option>
          ))}
        </select>
      ) : (
        numbers.map((number) => (
          <button
            key={number}
            class="compact"
            aria-label={`H${number}`}
            aria-pressed={number === chosen}
            onClick={() => choose(number)}
          >
            <Indexed letter="H" index={number} />
          </button>
        ))
      )}
      {session.summary.target && (
        <button
          class="compact"
          aria-pressed={onTarget}
          onClick={() => update({ show: onTarget ? undefined : "target", focus: undefined })}
        >
          Target
        </button>
      )}
    </div>
  );
}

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

/** Reading back a larger automaton takes long enough to hold up stepping, so it waits for a click. */
const READ_BACK_STATES = 40;

function Belief({
  session,
  which,
  latest,
  states,
}: {
  session: Session;
  which: Shown;
  latest: boolean;
  states: number;
}) {
  const [wanted, setWanted] = useState(false);
  const ask = wanted || states <= READ_BACK_STATES;
  const { value, problem } = useQuery(() => (ask ? session.run.expression(which) : undefined), [ask]);
  const lead =
    which === "target" ? "Read back, it is" : latest ? "The learner now believes" : "The learner believed";
  if (problem) return <span class="soft">{problem.remark.message}</span>;
  return (
    <>
      <span class="soft">{lead} </span>
      {value && <Formula tokens={value.tokens} />}
      {!ask && (
        <button class="outlined compact" onClick={() => setWanted(true)}>
          Work it out
        </button>
      )}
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
        {scene.session.summary.trees
          ? "every transition has found its leaf"
          : "its table is closed and consistent"}
        .
      </p>
    </div>
  );
}

export function Automaton({ scene }: { scene: Scene }) {
  const { session, step } = scene;
  const [listed, setListed] = useState<boolean>();
  const [attempt, setAttempt] = useState(0);
  const [which, how] = [shown.value, style.value];
  const { value, problem } = useQuery(
    (signal) =>
      which &&
      picture(session.run.drawing(which, how), signal).then((drawn) => ({ ...drawn, session, which })),
    [session, which, JSON.stringify(how), attempt],
  );
  const drawn = which && value;
  // The last drawing stays until the next is ready, but nothing is traced through the wrong one.
  const way = drawn?.which === which && drawn?.session === session ? trail.value : undefined;
  const withList = listed ?? drawn?.view.partial ?? false;
  const pick = (state: number) => {
    sought.value = { state };
    if (drawn?.view.partial) update({ focus: state });
  };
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
      </div>
    </>
  );
  const walker = drawn?.layout.nodes.find(({ name }) => name === `${drawn.view.prefix}${how.focus}`);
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
          <div class="automaton-body">
            <Canvas
              label={drawn.which === "target" ? "Target" : "Hypothesis"}
              layout={drawn.layout}
              description={<InWords view={drawn.view} />}
              follow={way?.at !== undefined && walker ? [walker.x, walker.y] : undefined}
            >
              <AutomatonShapes
                view={drawn.view}
                layout={drawn.layout}
                trail={way}
                lit={pointed.value}
                onPoint={(state) => (pointed.value = state)}
                onPick={pick}
              />
            </Canvas>
            {withList && (
              <Transitions session={drawn.session} which={drawn.which} view={drawn.view} onPick={pick} />
            )}
          </div>
          <div class="panel-foot automaton-foot">
            <div class="scroller" tabIndex={0} role="group" aria-label="About this automaton">
              {way && way.at === undefined ? (
                <PathStrip path={way.path} prefix={drawn.view.prefix} />
              ) : (
                <Belief
                  key={`${drawn.session.id} ${nameOf(drawn.which)}`}
                  session={drawn.session}
                  which={drawn.which}
                  latest={drawn.which !== "target" && drawn.which.hypothesis >= step.hypotheses}
                  states={drawn.view.total}
                />
              )}
            </div>
            <Census view={drawn.view} />
          </div>
        </>
      )}
    </Panel>
  );
}

function Census({ view: { total, dead, states, partial } }: { view: Drawing }) {
  const hidden = total - states.length;
  return (
    <span class="census">
      {partial ? `${states.length} of ${count(total, "state")}` : count(total, "state")}
      {dead === total && ", none accepts"}
      {!partial && hidden > 0 && `, ${hidden} dead hidden`}
    </span>
  );
}
