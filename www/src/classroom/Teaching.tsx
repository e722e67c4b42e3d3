import type { ClaimView, Entry, Prompt, Text, Token } from "nlstar-core";
import { useId, useState } from "preact/hooks";
import { isAngluin } from "../panels/Angluin";
import { Samples } from "../panels/Samples";
import { Structure } from "../screens/Structure";
import { useQuery } from "../store/query";
import { Indexed, Prose, Word } from "../ui/Text";
import { Panels } from "./Panels";
import { Ending } from "./Ending";
import { Advice, HintButton } from "./Hints";
import { useKeys } from "./keys";
import { dismiss, play } from "./moves";
import { Reply } from "./Reply";
import { type Playing, Turn } from "./Turn";

const WITH_PREFIXES: [Entry, string][] = [
  ["1", "Yes, it is"],
  ["P", "No, but it begins a word that is"],
  ["0", "No, nor does it begin one"],
];
const WITHOUT_PREFIXES: [Entry, string][] = [
  ["1", "Yes"],
  ["0", "No"],
];

/** How many words are shown on each side of a hypothesis. */
const SAMPLES = 3;

function Question({ word, ...playing }: Playing & { word: Token[] }) {
  const id = useId();
  const { feedback, moves } = playing.standing;
  const answers = playing.scene.run.settings.prefix ? WITH_PREFIXES : WITHOUT_PREFIXES;
  useKeys(Object.fromEntries(answers.map(([answer]) => [answer.toLowerCase(), () => play({ answer })])));
  const status = (
    <>
      The learner asks: is this word
      <span class="unseen">
        , <Word tokens={word} />,
      </span>{" "}
      in your language?
    </>
  );
  const note = (
    <p>
      {moves === 0 && "Click an answer, or press its key. ε is the empty word. "}
      <Prose text={feedback} />
      {word.some(({ kind }) => kind === "open") && " ⟪1. allocates a name, 1 uses it and ⟫ releases it."}
    </p>
  );
  return (
    <Turn {...playing} stage="query" status={status} note={note}>
      <div class="query" role="group" aria-label="Query">
        <Word key={moves} tokens={word} />
      </div>
      <div class="answers">
        {answers.map(([answer, meaning]) => (
          <button
            key={answer}
            class="outlined"
            aria-label={answer}
            aria-describedby={id + answer}
            aria-keyshortcuts={answer}
            onClick={() => play({ answer })}
          >
            <kbd>{answer}</kbd> <span id={id + answer}>{meaning}</span>
          </button>
        ))}
      </div>
    </Turn>
  );
}

function Verdict({ hypothesis, ...playing }: Playing & { hypothesis: number }) {
  const { run } = playing.scene;
  const { hint } = playing.standing;
  const [text, setText] = useState("");
  const samples = useQuery(() => run.quick.samples({ hypothesis }), [run]).value;
  const pick = (typed: string) => {
    dismiss();
    setText(typed);
    document.querySelector<HTMLElement>(".reply textarea")?.focus();
  };
  const status = (
    <>
      The learner conjectures <Indexed letter="H" index={hypothesis} />. Accept it if it is your language, or
      give a word that it gets wrong.
    </>
  );
  // A language that is only kept in mind may have binders, unless the learner is Angluin's.
  const mayBind = run.summary.binders || (!run.summary.target && !isAngluin(run.settings));
  const note = hint ? (
    <Advice hint={hint} />
  ) : (
    <p>
      The words shown are only the first few on each side, and all may be right. Click one that is wrong, or
      type another.{mayBind && " Type ⟪ as <, with any name, as in <x. x>."}
    </p>
  );
  return (
    <Turn
      {...playing}
      stage="verdict"
      tone="defect"
      status={status}
      note={note}
      aids={run.summary.target && <HintButton hint={hint} />}
    >
      <button class="primary" onClick={() => play("accept")}>
        Accept
      </button>
      <span class="soft">or</span>
      <Reply
        run={run}
        label="Counterexample"
        placeholder="Counterexample"
        action="Refute"
        text={text}
        onInput={setText}
        onSubmit={() => play({ counterexample: text })}
      />
      {samples && (
        <div class="both-sides">
          <Samples label="It accepts" words={samples.inside.slice(0, SAMPLES)} onPick={pick} />
          <Samples label="It rejects" words={samples.outside.slice(0, SAMPLES)} onPick={pick} />
        </div>
      )}
    </Turn>
  );
}

function Claim({ claim: { id, text, alternatives } }: { claim: ClaimView }) {
  const label = useId();
  return (
    <div class="claim" role="group" aria-labelledby={label}>
      <span id={label}>
        <Prose text={text} />
      </span>
      {alternatives.map((entry) => (
        <button key={entry} class="outlined" onClick={() => play({ change: [id, entry] })}>
          Change to {entry}
        </button>
      ))}
      {alternatives.length === 0 && (
        <button class="outlined" onClick={() => play({ withdraw: id })}>
          Take it back
        </button>
      )}
    </div>
  );
}

const Clash = ({ sentence, claims, ...playing }: Playing & { sentence: Text; claims: ClaimView[] }) => (
  <Turn
    {...playing}
    stage={`clash ${playing.standing.moves}`}
    tone="refuted"
    status="Two things that you said cannot both hold. Change either."
    note={
      <p class="mistake" role="alert">
        <Prose text={sentence} />
      </p>
    }
  >
    {claims.map((claim) => (
      <Claim key={claim.id} claim={claim} />
    ))}
  </Turn>
);

function turn(prompt: Prompt, playing: Playing) {
  if (prompt.kind === "query") return <Question {...playing} word={prompt.word} />;
  if (prompt.kind === "clash") return <Clash {...playing} {...prompt} />;
  if (prompt.kind === "verdict") return <Verdict key={prompt.hypothesis} {...playing} {...prompt} />;
  return prompt.kind === "done" && <Ending {...playing} {...prompt} />;
}

/** Be the teacher. */
export const Teaching = (playing: Playing) => (
  <>
    {turn(playing.standing.prompt, playing)}
    <Panels scene={playing.scene}>
      <Structure scene={playing.scene} />
    </Panels>
  </>
);
