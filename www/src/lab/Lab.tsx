import { useLayoutEffect } from "preact/hooks";
import { settings } from "../store/link";
import { classes } from "../ui/format";
import { bestCounterexamples, bestLearner, rowsOrColumns, worthOfP } from "./answers";
import { bars } from "./Bars";
import { Card } from "./Card";
import { Controls, measure, Status } from "./Controls";
import { curves } from "./Curves";
import "./Lab.css";
import { MEASURES, StudyView } from "./view";
import { Results } from "./Results";
import { type Factor, isOpen, start, stop, study, subjectOf } from "./study";
import { Testers } from "./Testers";

/** Each question varies what it asks about, and holds the rest as the chosen run has it. */
function Findings({ view, stale }: { view: StudyView; stale: boolean }) {
  const { study, pivot } = view;
  const caption = (...held: Factor[]) =>
    [MEASURES[view.measure].title, view.describe(held)].filter(Boolean).join("; ");
  return (
    <div class={classes("findings", { stale })}>
      <Card
        study={study}
        name="counterexamples"
        title="Which counterexamples help most?"
        caption={caption("prefix")}
        answer={bestCounterexamples(view)}
        chart={bars(view, "counterexamples", [
          { label: view.title("learner"), look: `learner-${pivot.learner}` },
        ])}
      />
      {view.hasP ? (
        <Card
          study={study}
          name="prefix"
          title="What is the answer P worth?"
          caption={caption("counterexamples")}
          answer={worthOfP(view)}
          chart={bars(view, "learner", [
            { label: "with P", look: "with-p", change: { prefix: true } },
            { label: "without P", look: "without-p", change: { prefix: false } },
          ])}
        />
      ) : (
        <Card
          study={study}
          name="learners"
          title="Which learner needs least?"
          caption={caption("counterexamples")}
          answer={bestLearner(view)}
          chart={bars(view, "learner", [{ label: view.title("counterexamples"), look: "with-p" }])}
        />
      )}
      <Card
        study={study}
        name="rows-or-columns"
        title="Rows or columns?"
        caption={caption("prefix")}
        answer={rowsOrColumns(view)}
        chart={bars(view, "counterexamples", [
          { label: "prefixes as rows (nL*)", look: "learner-nlstar", change: { learner: "nlstar" } },
          { label: "suffixes as columns", look: "learner-columns", change: { learner: "columns" } },
        ])}
      />
      <Card
        study={study}
        name="states"
        title="How soon are the states found?"
        caption={`Each learner; ${view.describe(["counterexamples", "prefix"])}`}
        chart={curves(view)}
      />
      <Results view={view} />
      <Testers
        settings={study.trials.some(isOpen) || stale ? undefined : settings.value}
        learner={view.describe(["learner", "prefix"])}
        methods={study.choices.tests}
      />
    </div>
  );
}

/** Every learner with every teacher, on the expression. */
export function Lab() {
  const subject = subjectOf(settings.value);
  useLayoutEffect(() => {
    start();
    return stop;
  }, [subject]);
  const view = study.value && new StudyView(study.value, settings.value, measure.value);
  return (
    <div class="lab">
      <Controls view={view} />
      <Status view={view} />
      {view && <Findings view={view} stale={view.study.subject !== subject} />}
    </div>
  );
}
