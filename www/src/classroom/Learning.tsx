import type { ColumnView, Entry, Prompt, RowView, StepKind } from "nlstar-core";
import { useLayoutEffect, useState } from "preact/hooks";
import { AnotherCounterexample } from "../panels/Given";
import { link, update } from "../store/link";
import { useQuery } from "../store/query";
import { shown } from "../store/shown";
import { Table } from "../table/Table";
import { count } from "../ui/format";
import { Prose } from "../ui/Text";
import { Building, Construction, ruleFor } from "./Building";
import { Panels } from "./Panels";
import { Ending } from "./Ending";
import { Advice, HintButton } from "./Hints";
import { ColumnForm, type Picks, RowForm } from "./Mending";
import { dismiss, objectionTo, play } from "./moves";
import { Reply } from "./Reply";
import { type Playing, Turn } from "./Turn";

type Judge = Extract<Prompt, { kind: "judge" }>;

/** What the controls are for: the prompt, or a move that the person has set out on. */
type Task = "fill" | "judge" | "absorb" | "row" | "column" | "build" | "guess";

const HELP: Record<Exclude<Task, "build">, string> = {
  fill: "A cell is the teacher’s answer for its row followed by its column. Click a ? to ask for that one alone.",
  judge:
    "Closed: each row below S is alike to one in S. Consistent: alike rows of S stay alike after any symbol.",
  absorb: "Its prefixes become rows of S.",
  row: "Click it in the table, or choose it from the list.",
  column:
    "Click two rows of S and a column’s head, or use the lists. Choosing a symbol marks the two extensions.",
  guess: "A wrong guess gets a word that tells it from the language, and counts as an equivalence query.",
};

const DEEPER = " The bound rises to as many binders as it nests.";

/** Steps whose sentence is worded as an order, which the person has just carried out. */
const CARRIED_OUT: StepKind[] = ["promote", "add-column", "add-prefixes"];

/** A table that is mended by hand has far fewer rows and columns than this. */
const LISTED = 5000;

function Judging({ prompt }: { prompt: Judge }) {
  const { closed, consistent } = prompt;
  const question = (name: "closed" | "consistent") => {
    const move = (holds: boolean) => play(name === "closed" ? { closed: holds } : { consistent: holds });
    if (prompt[name]) return <span class="judged">✓ {name}</span>;
    return (
      <div class="pair" role="group" aria-label={`Is it ${name}?`}>
        <button class="outlined" data-next onClick={() => move(true)}>
          {name === "closed" ? "Closed" : "Consistent"}
        </button>
        <button class="outlined" onClick={() => move(false)}>
          Not {name}
        </button>
      </div>
    );
  };
  const ready = closed && consistent;
  return (
    <>
      {question("closed")}
      {question("consistent")}
      <button class={ready ? "primary" : "outlined"} data-next onClick={() => play("conjecture")}>
        Conjecture
      </button>
      <button
        class="outlined"
        title="Make the automaton of this table yourself"
        onClick={() => play("build")}
      >
        Build it by hand
      </button>
    </>
  );
}

function taskOf(prompt: Prompt): Task {
  if (prompt.kind === "absorb" || prompt.kind === "build") return prompt.kind;
  if (prompt.kind !== "judge") return "fill";
  return prompt.closed === false ? "row" : prompt.consistent === false ? "column" : "judge";
}

function questionOf(prompt: Prompt, task: Task, replied: boolean): string {
  if (task === "judge" && prompt.kind === "judge" && prompt.closed && prompt.consistent)
    return "It is ready for a conjecture.";
  if (replied) return "";
  if (prompt.kind === "fill") return `Now ${count(prompt.pending, "cell is", "cells are")} empty.`;
  return task === "judge" ? "Is the table closed? Is it consistent?" : "";
}

/** Be the learner. */
export function Learning(playing: Playing) {
  const { scene, standing } = playing;
  const { run, step } = scene;
  const { prompt, feedback, hint } = standing;
  const { binders } = run.summary;
  const building = prompt.kind === "build" ? prompt : undefined;
  const [guess, setGuess] = useState("");
  const [guessing, setGuessing] = useState(false);
  const task = guessing ? "guess" : taskOf(prompt);
  const mending = task === "row" || task === "column";

  // Choices belong to one defect of one table.
  const defect = `${step.index} ${task}`;
  const [chosen, setChosen] = useState<Picks & { defect?: string }>({});
  const picks: Picks = chosen.defect === defect ? chosen : {};
  const pick = (change: Picks) => {
    dismiss();
    setChosen({ ...picks, ...change, defect });
  };
  const labels = useQuery(async () => {
    const window = { row: 0, rows: LISTED, column: 0, columns: LISTED };
    const [{ rows }, { columns }] = await Promise.all([
      run.quick.table(step.index, { ...window, columns: 0 }),
      run.quick.table(step.index, { ...window, rows: 0 }),
    ]);
    return { rows, columns };
  }, [run]).value;
  const picked = [picks.first, picks.second].filter((row) => row !== undefined);
  const extensions = useQuery(
    () =>
      Promise.all(
        picks.symbol === undefined ? [] : picked.map((row) => run.quick.extension(row, picks.symbol!)),
      ),
    [run, picks.first, picks.second, picks.symbol],
  ).value;
  const own = [...picked, ...(extensions ?? [])].filter((row) => row !== undefined);
  // Four rows are two witnesses, and then their extensions.
  const marked = objectionTo(run)?.mistake?.rows ?? (own.length > 0 ? own : (hint?.rows ?? []));

  const activate = (row?: RowView, column?: ColumnView, entry?: Entry) => {
    if (row && column && prompt.kind === "fill" && entry === "?")
      return play({ ask: [row.id, column.index] });
    if (task === "row" && row) return play({ promote: row.id });
    if (task !== "column") return;
    if (!row) return pick({ column: column?.index });
    // The rows below S are there to be read, in the column that tells the two apart.
    if (!row.upper) return column && pick({ column: column.index });
    const [first, second] = picked.includes(row.id)
      ? picked.filter((id) => id !== row.id)
      : [...picked.slice(-1), row.id];
    pick({ first, second });
  };

  const done = prompt.kind === "done";
  const makeWayForHint = () => {
    setGuessing(false);
    setChosen({});
  };
  useLayoutEffect(() => setGuessing(false), [done]);
  // Nobody can learn without the table.
  useLayoutEffect(() => void (link.value.panels === "automaton" && update({ panels: "both" })), []);

  const controls = () => {
    if (guessing) {
      const typed = { text: guess, onInput: setGuess, onSubmit: () => play({ guess }) };
      return (
        <Reply
          run={run}
          label="Guess"
          placeholder={`An expression, such as ${binders ? "a*<x. x>" : "a (a + b)*"}`}
          action="Check"
          {...typed}
        />
      );
    }
    if (building) return <Building key={building.made} prompt={building} />;
    if (prompt.kind !== "judge") {
      return (
        <>
          <button
            key={task}
            class="primary"
            data-next
            onClick={() => play(task === "fill" ? "fill" : "absorb")}
          >
            {task === "fill" ? "Ask for every empty cell" : "Take in the counterexample"}
          </button>
          {!link.value.lesson && <AnotherCounterexample scene={scene} />}
        </>
      );
    }
    if (!mending) return <Judging prompt={prompt} />;
    if (!labels) return null;
    const form = { labels, picks, onPick: pick };
    return task === "row" ? (
      <RowForm {...form} />
    ) : (
      <ColumnForm {...form} symbols={prompt.symbols} bound={step.bound} />
    );
  };
  const status = building ? (
    <>
      <span class="judged">{!objectionTo(run) && <Prose text={feedback} />}</span>{" "}
      <Prose text={building.question} />
    </>
  ) : (
    <>
      {feedback.length === 0 && CARRIED_OUT.includes(step.kind) && <span class="judged">✓ Done: </span>}
      <Prose text={feedback.length > 0 ? feedback : step.sentence} />{" "}
      {questionOf(prompt, task, feedback.length > 0)}
    </>
  );
  const aids = (
    <>
      <HintButton hint={hint} onAsk={makeWayForHint} />
      {run.summary.kind === "acceptor" && (
        <button
          onClick={() => {
            dismiss();
            setGuessing(!guessing);
          }}
        >
          {guessing ? "Back to the table" : "Guess the expression"}
        </button>
      )}
    </>
  );
  const binds = prompt.kind === "absorb" && prompt.word.some(({ kind }) => kind === "open");
  const judged = prompt.kind === "judge" ? `${prompt.closed} ${prompt.consistent}` : building?.made;
  return (
    <>
      {done ? (
        <Ending {...playing} {...prompt} />
      ) : (
        <Turn
          {...playing}
          stage={`${task} ${judged} ${task === "fill" || step.index} ${mending && !labels}`}
          tone={mending ? "defect" : task === "absorb" ? "refuted" : undefined}
          status={status}
          aids={aids}
          note={
            hint && !guessing ? (
              <Advice hint={hint} />
            ) : (
              <p>
                {task === "judge" && `Rows are alike if their ${binders ? "depths and " : ""}cells agree. `}
                {task === "build" ? ruleFor(building!, run.summary.kind) : HELP[task]}
                {task === "absorb" && binds && DEEPER}
              </p>
            )
          }
        >
          {controls()}
        </Turn>
      )}
      <Panels scene={scene} automaton={building && <Construction prompt={building} binders={binders} />}>
        <Table
          scene={scene}
          shown={building ? undefined : shown.value}
          onActivate={activate}
          marks={{
            rows: marked,
            extensions: marked.length === 4 ? marked.slice(2) : [],
            columns: picks.column === undefined ? [] : [picks.column],
          }}
          reveal={labels?.rows.filter(({ id }) => marked.includes(id)).map(({ index }) => index)}
        />
      </Panels>
    </>
  );
}
