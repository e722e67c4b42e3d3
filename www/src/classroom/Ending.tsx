import type { Score, Text, Token } from "nlstar-core";
import { useLayoutEffect } from "preact/hooks";
import { embedded, link, update } from "../store/link";
import { figure } from "../ui/format";
import { Formula, Prose } from "../ui/Text";
import { openCourse, openLesson, useLessons, watch } from "./places";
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

interface Props extends Playing {
  sentence: Text;
  expression: Token[];
  scores: Score[];
}

/** How it went, and where to go next. */
export function Ending({ sentence, expression, scores, ...playing }: Props) {
  const { run, step } = playing.scene;
  const learns = run.settings.mode === "learner";
  const lessons = useLessons() ?? [];
  const place = lessons.findIndex(({ id }) => id === link.value.lesson);
  const next = place < 0 ? undefined : lessons[place + 1];
  // After a right guess, the last hypothesis is a wrong one, if there is any.
  useLayoutEffect(() => void (step.kind !== "accepted" && update({ show: "target" })), []);
  const status = (
    <>
      <Prose text={sentence} />
      {learns && expression.length > 0 && [" It is ", <Formula tokens={expression} />, "."]}
      {place >= 0 && !next && " That completes the course."}
    </>
  );
  return (
    <Turn {...playing} stage={`done ${lessons.length}`} tone="accepted" status={status}>
      {scores.length > 1 && <Scores scores={scores} who={learns ? "learner" : "counterexamples"} />}
      {!embedded.value && (
        <div class="onward">
          <button class="primary" data-next onClick={() => (next ? openLesson(next) : openCourse())}>
            {next ? "Next exercise" : "Back to the classroom"}
          </button>
          {expression.length > 0 && (
            <button class="outlined" onClick={() => watch(run.settings)}>
              Watch it being learned
            </button>
          )}
        </div>
      )}
    </Turn>
  );
}
