// What stands in the automaton's place before there is one. At the first step, that is the rules of the game.
import { embedded, inClassroom } from "../store/link";
import type { Scene } from "../store/run";
import { openFirstLesson, touring } from "../store/tour";
import { Explained, explained } from "../ui/Text";
import "./Welcome.css";

export const Welcome = ({ binders }: { binders: boolean }) => (
  <div class="welcome">
    <p>
      A <em>teacher</em> knows a language. A <em>learner</em> has to find its automaton, and may ask two kinds
      of question.
    </p>
    <ul>
      <li>
        <Explained term="membership query">Is this word in the language?</Explained> The answers fill the
        table.
      </li>
      <li>
        <Explained term="equivalence query">Is this automaton right?</Explained> If not, the teacher names a
        word that it gets wrong.
      </li>
    </ul>
    {binders && (
      <p class="soft">
        Words here may also hold names. As a login opens a session, the binder ⟪ (typed <code>&lt;</code>)
        makes a fresh name, and ⟫ ends it.
      </p>
    )}
    <div>
      <button class="outlined" onClick={() => void openFirstLesson()}>
        Start the first lesson
      </button>
      <button onClick={() => (touring.value = true)}>Take the tour</button>
    </div>
  </div>
);

const READY = {
  table: "its table is closed and consistent",
  forest: "every transition has found its leaf",
  "observation-tree": "each frontier node has one candidate",
};

export function Waiting({ scene: { run, step } }: { scene: Scene }) {
  const { structure, binders } = run.summary;
  // The rules speak of a language and a table.
  const isClassic = run.summary.kind === "acceptor" && step.table !== undefined;
  const welcomes = step.index === 0 && isClassic && !embedded.value && !inClassroom.value;
  return (
    <div class="waiting">
      {welcomes && <Welcome binders={binders} />}
      <svg viewBox="0 0 150 40" aria-hidden="true">
        <path d="M2 20h18m-5-4 5 4-5 4M58 20h42m-5-4 5 4-5 4" />
        <circle cx="39" cy="20" r="16" />
        <circle cx="119" cy="20" r="16" stroke-dasharray="3 4" />
        <text x="119" y="26">
          ?
        </text>
      </svg>
      <p>No hypothesis yet. The learner makes one as soon as {explained(READY[structure])}.</p>
    </div>
  );
}
