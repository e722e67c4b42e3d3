import type { Lesson, Settings } from "nlstar-core";
import { useMemo, useState } from "preact/hooks";
import { ANGLUIN, Angluin, isAngluin } from "../panels/Angluin";
import { Letters, ReadsAs } from "../panels/ReadsAs";
import { copyAhead } from "../share/clipboard";
import { SourceField } from "../panels/SourceField";
import { Copyable, isLocal } from "../share/Copyable";
import { addressOf, navigate, openRun } from "../store/address";
import { embedded, link, settings } from "../store/link";
import { useQuery } from "../store/query";
import { core } from "../store/run";
import { touring } from "../store/tour";
import { Field } from "../ui/Field";
import { RemarkLine } from "../ui/Remark";
import { inBackground } from "../worker/background";
import "./Course.css";
import { asSide, finished, openLesson, openPlayground, openPuzzle, paper } from "./places";

const useReading = (wanted: Settings) =>
  useQuery((signal) => inBackground(signal, ({ core }) => core.read(wanted)), [JSON.stringify(wanted)]);

function Teach({ defaults }: { defaults: Settings }) {
  const [alphabet, setAlphabet] = useState("a b");
  // Counterexamples over letters such as `login` can only be typed in words mode.
  const words = /\p{L}{2}/u.test(alphabet);
  const wanted = asSide({ ...defaults, expression: "", alphabet, words }, "teacher");
  const { value, problem } = useReading(wanted);
  const start = () => problem || openRun(wanted);
  return (
    <section class="card">
      <h3>Be the teacher</h3>
      <p>
        Keep a language in mind, and type its letters here. The learner asks you about words until it has
        found the automaton.
      </p>
      <div class="card-row">
        <Field
          label="Alphabet"
          value={alphabet}
          placeholder="Letters, with spaces between"
          invalid={problem !== undefined}
          place={problem?.remark.place}
          onInput={setAlphabet}
          onEnter={start}
        />
        {value && !problem && <Letters letters={value.letters} />}
        <button class="primary" aria-disabled={problem !== undefined} onClick={start}>
          Start teaching
        </button>
      </div>
      {problem && <RemarkLine kind="error" remark={problem.remark} />}
    </section>
  );
}

const Learn = ({ angluin }: { angluin: boolean }) => (
  <section class="card">
    <h3>Be the learner</h3>
    <div class="card-row">
      <p>The teacher has a hidden language, and you make the learner’s moves, with hints if you want them.</p>
      <button class="primary" onClick={() => void openPuzzle(angluin)}>
        Start learning
      </button>
    </div>
  </section>
);

function Own({ from }: { from: Settings }) {
  const [typed, setTyped] = useState<Partial<Settings>>({});
  const own = useMemo((): Settings => ({ ...from, ...typed, mode: "watch" }), [JSON.stringify(from), typed]);
  const { value, problem } = useReading(own);
  const [made, setMade] = useState<{ of: Settings; address: string }>();
  const make = async () => {
    const address = core()
      .readLink("")
      .then(({ link }) => addressOf({ ...link, settings: asSide(own, "learner") }));
    copyAhead(address);
    setMade({ of: own, address: await address });
  };
  const action = (label: string, act: () => unknown) => (
    <button class="outlined" aria-disabled={problem !== undefined} onClick={() => problem || act()}>
      {label}
    </button>
  );
  return (
    <section class="card">
      <h3>With an expression of your own</h3>
      <SourceField
        label="Expression"
        opener="Open a file"
        isFile={own.expression !== "" && value?.file !== undefined}
        value={own.expression}
        placeholder="ab<n. n*>"
        invalid={problem !== undefined}
        place={problem?.remark.place}
        onInput={(expression) => setTyped({ ...typed, expression, given: [] })}
      />
      {problem ? (
        <RemarkLine
          kind="error"
          remark={problem.remark}
          onMend={({ text, words }) => setTyped({ expression: text, words, given: [] })}
        />
      ) : (
        value && <ReadsAs reading={value} />
      )}
      <div class="card-row">
        {(!value || value.kind === "acceptor") && action("Teach it", () => openRun(asSide(own, "teacher")))}
        {action("Learn it", () => openRun(asSide(own, "learner")))}
        {action("Make an exercise link", make)}
      </div>
      {made?.of === own && (
        <>
          <Copyable what="exercise link" rows={2} text={made.address} eager />
          {isLocal && (
            <p>This address works on this computer only. For students, make it on a hosted copy.</p>
          )}
          <p class="soft">
            The link hides the expression from a glance, not from a determined student. To embed the exercise,
            choose Learn it and then Share.
          </p>
        </>
      )}
    </section>
  );
}

/** The way into the classroom: the exercises, and each side on a language of one's choice. */
export function Course({ lessons }: { lessons: Lesson[] }) {
  const defaults = useQuery(paper, []).value;
  const present = settings.value;
  const [angluin, setAngluin] = useState(isAngluin(present));
  if (!defaults) return null;
  const watching = present.mode === "watch";
  // A hidden target stays hidden here too.
  const from = present.mode === "learner" || !present.expression ? defaults : present;
  // Without the choice, a side on Angluin's settings gets the answer P back.
  const chosen = (base: Settings): Settings =>
    angluin ? { ...base, ...ANGLUIN } : { ...base, prefix: base.prefix || isAngluin(base) };
  return (
    <div class="course scroller">
      <div class="course-head">
        <h2>The classroom</h2>
        {!watching && (
          <button class="outlined" onClick={() => navigate({ view: "run" })}>
            Resume your exercise
          </button>
        )}
        <button class="outlined" onClick={() => openPlayground(defaults)}>
          Back to the playground
        </button>
        {!embedded.value && (
          <button class="outlined" onClick={() => (touring.value = true)}>
            Take the one-minute tour
          </button>
        )}
      </div>
      <section class="card lessons">
        <h3>A short course</h3>
        <ol aria-label="Exercises">
          {lessons.map((lesson) => (
            <li key={lesson.id}>
              <button aria-current={lesson.id === link.value.lesson} onClick={() => openLesson(lesson)}>
                <strong>{lesson.title}</strong>
                <small>
                  {finished.has(lesson.id)
                    ? "✓ done"
                    : `as ${lesson.settings.tests ? "tester" : lesson.settings.mode}`}
                </small>
                <span>{lesson.goal}</span>
              </button>
            </li>
          ))}
        </ol>
      </section>
      <div class="cards">
        <p class="rules">
          <Angluin settings={chosen(defaults)} onChange={() => setAngluin(!angluin)} />
          <span class="soft">Only the answers 1 and 0, and no deduction, on either side.</span>
        </p>
        <Teach defaults={chosen(defaults)} />
        <Learn angluin={angluin} />
        <Own from={chosen(from)} />
      </div>
    </div>
  );
}
