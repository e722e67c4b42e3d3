import type { Lesson, Standing } from "nlstar-core";
import { Letters, Named } from "../panels/ReadsAs";
import { embedded, settings as wanted } from "../store/link";
import type { Scene } from "../store/run";
import { count, figure } from "../ui/format";
import { useKeys } from "./keys";
import { answerAutomatically, undo } from "./moves";
import { startAgain } from "./places";

interface Props {
  scene: Scene;
  standing: Standing;
  /** Where the exercise stands in the course. */
  place?: { lesson: Lesson; number: number; of: number };
}

/** What the exercise is, what it has cost so far, and the ways back. */
export function Brief({ scene: { run, step }, standing: { prompt, moves, hints, guesses }, place }: Props) {
  const { settings, reading } = run;
  const teaches = settings.mode === "teacher";
  const role = teaches ? "Be the teacher" : "Be the learner";
  const known = teaches && (reading.tokens.length > 0 || reading.file !== undefined);
  const done = prompt.kind === "done";
  // A lesson may start with some moves made.
  const preset = place?.lesson.settings.moves ?? [];
  const moved = moves > preset.length;
  useKeys({ u: moved ? undo : undefined });
  return (
    <section class="brief" aria-label="Exercise">
      <div class="brief-title">
        <h2>{place ? place.lesson.title : role}</h2>
        {place && !embedded.value && (
          <span class="soft">
            {role} · exercise {place.number} of {place.of}
          </span>
        )}
        <div class="brief-tools">
          <button
            aria-disabled={!moved}
            aria-keyshortcuts="U"
            title="Undo (U)"
            onClick={() => moved && undo()}
          >
            Undo
          </button>
          <button aria-disabled={!moved} onClick={() => moved && startAgain(preset)}>
            Start again
          </button>
        </div>
      </div>
      {place && (
        <p class="lesson">
          {place.lesson.text} <strong>Your goal: {place.lesson.goal}</strong>
        </p>
      )}
      <div class="brief-facts">
        <p class="reads-as">
          {known ? (
            <span>
              your language <Named reading={reading} />
            </span>
          ) : (
            !place &&
            !done && (
              <span>
                {teaches
                  ? "Keep a language in mind."
                  : `The ${reading.kind === "acceptor" ? "language" : "machine"} is hidden.`}
              </span>
            )
          )}
          <Letters letters={reading.letters} />
        </p>
        {known && !done && (
          <label>
            <input
              type="checkbox"
              checked={wanted.value.auto}
              onChange={({ currentTarget }) => answerAutomatically(currentTarget.checked)}
            />
            Answer membership automatically
          </label>
        )}
        {!done && (
          <p class="counts" title="Queries so far">
            <b>{figure(step.counts.membership)}</b> membership · <b>{step.counts.equivalence + guesses}</b>{" "}
            equivalence{hints > 0 && ` · ${count(hints, "hint")}`}
          </p>
        )}
      </div>
    </section>
  );
}
