import type { Prompt, Score } from "nlstar-core";
import { useLayoutEffect } from "preact/hooks";
import { openRun } from "../store/address";
import { embedded, link, update } from "../store/link";
import { count, figure } from "../ui/format";
import { Formula, Prose } from "../ui/Text";
import { refusalsIn } from "./moves";
import { finished, openCourse, openLesson, useLessons } from "./places";
import { type Playing, Turn } from "./Turn";

function Scores({ scores, who }: { scores: Score[]; who: string }) {
  return (
    <table class="scores" aria-label="Scores">
      <tbody>
        <tr>
          <th scope="col">{who}</th>
          <th scope="col">membership queries</th>
          <th scope="col">equivalence queries</th>
        </tr>
        {scores.map((score) => (
          <tr key={score.name}>
            <th scope="row">{score.name}</th>
            <td>{figure(score.membership)}</td>
            <td>{figure(score.equivalence)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

type Props = Playing & Extract<Prompt, { kind: "done" }>;

/** How it went, and where to go next. */
export function Ending({ sentence, expression, scores, remark, watch, ...playing }: Props) {
  const { run, step } = playing.scene;
  const learns = run.settings.mode === "learner";
  const lessons = useLessons() ?? [];
  const place = lessons.findIndex(({ id }) => id === link.value.lesson);
  const next = place < 0 ? undefined : lessons[place + 1];
  // After a right guess, the last hypothesis is a wrong one, if there is any.
  useLayoutEffect(() => void (step.kind !== "accepted" && update({ show: "target" })), []);
  useLayoutEffect(() => void finished.add(link.peek().lesson), []);
  const refused = refusalsIn(run);
  const note = remark.length > 0 && (
    <p>
      <Prose text={remark} />
    </p>
  );
  const status = (
    <>
      <Prose text={sentence} />
      {learns && expression.length > 0 && [" It is ", <Formula tokens={expression} />, "."]}
      {refused > 0 && ` On the way, ${count(refused, "wrong move was", "wrong moves were")} put right.`}
      {place >= 0 && !next && " That completes the course."}
    </>
  );
  return (
    <Turn {...playing} stage={`done ${lessons.length}`} tone="accepted" status={status} note={note}>
      {scores.length > 1 && <Scores scores={scores} who={learns ? "learner" : "counterexamples"} />}
      {!embedded.value && (
        <div class="onward">
          <button class="primary" data-next onClick={() => (next ? openLesson(next) : openCourse())}>
            {next ? "Next exercise" : "Back to the classroom"}
          </button>
          {watch && (
            <button class="outlined" onClick={() => openRun(watch)}>
              {learns
                ? `Watch how ${scores[1]?.name ?? "the learner"} does it`
                : "Watch your run step by step"}
            </button>
          )}
        </div>
      )}
    </Turn>
  );
}
