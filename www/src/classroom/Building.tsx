// From table to automaton, choice by choice.
import type { Kind, Prompt } from "nlstar-core";
import { useState } from "preact/hooks";
import { AutomatonShapes } from "../graph/AutomatonShapes";
import { Canvas } from "../graph/Canvas";
import { DrawingInWords } from "../panels/DrawingInWords";
import { picture } from "../store/layout";
import { useQuery } from "../store/query";
import { count } from "../ui/format";
import { Panel } from "../ui/Panel";
import { Prose } from "../ui/Text";
import { dismiss, play } from "./moves";

export type Build = Extract<Prompt, { kind: "build" }>;

/** The rules for the first choices, in their order. Only an acceptor has the third. */
const RULES = [
  "Each distinct row of S is a state.",
  "The start is the state of the empty word.",
  "A state accepts if its row has 1 in column ε.",
];
const ARROW_RULE =
  "Put the symbol after the state’s row. The arrow goes to the state that reads as that row does.";

/** The rule that answers a question. */
export const ruleFor = ({ made, left }: Build, kind: Kind): string =>
  left === 0 ? "" : (RULES.slice(0, kind === "acceptor" ? 3 : 2)[made] ?? ARROW_RULE);

/** The answers to one question about the hypothesis. One press answers it, unless several may hold. */
export function Building({ prompt: { options, several } }: { prompt: Build }) {
  const [picked, setPicked] = useState<number[]>([]);
  const toggle = (place: number) => {
    dismiss();
    setPicked(picked.includes(place) ? picked.filter((other) => other !== place) : [...picked, place]);
  };
  if (options.length === 0) {
    return (
      <button class="primary" data-next onClick={() => play("conjecture")}>
        Conjecture
      </button>
    );
  }
  return (
    <div class="picks" role="group" aria-label="Choices">
      {options.map((label, place) => (
        <button
          key={place}
          class="outlined"
          data-next
          aria-pressed={several ? picked.includes(place) : undefined}
          onClick={() => (several ? toggle(place) : play({ pick: [place] }))}
        >
          <span>
            <Prose text={label} />
          </span>
        </button>
      ))}
      {several && (
        <button class="primary" onClick={() => play({ pick: picked })}>
          Check
        </button>
      )}
    </div>
  );
}

/** So many choices are made once the start is: the states, and the start itself. */
const STARTED = 2;

/** The hypothesis as far as the person has built it. */
export function Construction({ prompt, binders }: { prompt: Build; binders: boolean }) {
  const drawn = useQuery(
    (signal) => prompt.picture && picture(Promise.resolve(prompt.picture), signal),
    [prompt],
  ).value;
  const head = (
    <>
      <h2>Your hypothesis</h2>
      <div class="panel-aside">{prompt.left > 0 && `${count(prompt.left, "choice")} to go`}</div>
    </>
  );
  const edges = drawn?.layout.edges.filter(({ from }) => from !== "start" || prompt.made >= STARTED) ?? [];
  return (
    <Panel label="Automaton" class="automaton-panel" head={head}>
      {prompt.picture && drawn ? (
        <div class="automaton-body">
          <Canvas
            label="Hypothesis"
            layout={drawn.layout}
            description={<DrawingInWords view={drawn.view} binders={binders} />}
          >
            <AutomatonShapes view={drawn.view} layout={{ ...drawn.layout, edges }} />
          </Canvas>
        </div>
      ) : (
        <div class="waiting">
          <p>Your automaton will grow here.</p>
        </div>
      )}
    </Panel>
  );
}
