import type { Attempt, Frame, Sample } from "nlstar-core";
import { useLayoutEffect, useState } from "preact/hooks";
import { field, update } from "../store/link";
import { useQuery } from "../store/query";
import type { Run, Scene } from "../store/run";
import { nameOf, shown, tried } from "../store/shown";
import { useCentred } from "../ui/centre";
import { Field } from "../ui/Field";
import { clamp, classes } from "../ui/format";
import { IconButton } from "../ui/Icon";
import { Output } from "../ui/Output";
import { RemarkLine } from "../ui/Remark";
import { EntryMark, levelClass, Prose, Word } from "../ui/Text";
import { Samples } from "./Samples";
import "./TryWord.css";

const word = field("word");
const setWord = (word: string) => update({ word });

/** Of a long word, only this many symbols are shown on either side of the head. */
const CONTEXT = 60;

const Registers = ({ frame: { registers } }: { frame: Frame }) => (
  <ul class="registers" aria-label="Registers">
    {registers.map(({ level, name, shadowed }) => (
      <li key={level} class={classes(`math ${levelClass(level)}`, { shadowed })}>
        {level} ↦ <i>{name}</i>
        {shadowed && <small> shadowed</small>}
      </li>
    ))}
    {registers.length === 0 && <li class="empty">no name held</li>}
  </ul>
);

/** The word as a tape, read up to a head that can be moved. */
function Tape({ attempt: { path, frames }, binders }: { attempt: Attempt; binders: boolean }) {
  const end = frames.length - 1;
  const [head, setHead] = useState<{ path: unknown; at: number }>();
  const at = head?.path === path ? head.at : end;
  const move = (to: number) => setHead({ path, at: clamp(to, 0, end) });
  useLayoutEffect(() => {
    tried.value = { path, at };
    return () => (tried.value = undefined);
  }, [path, at]);
  const squares = useCentred<HTMLDivElement>(".head", [path, at]);
  const onKeyDown = (event: KeyboardEvent) => {
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: end }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    move(to);
  };
  const start = Math.max(0, at - CONTEXT);
  const frame = frames[at]!;
  return (
    <>
      <div class="tape-row">
        <div class="tape" role="group" aria-label="The word's run" onKeyDown={onKeyDown}>
          <IconButton
            icon="first"
            label="Back to the start"
            aria-disabled={at === 0}
            onClick={() => move(0)}
          />
          <IconButton
            icon="previous"
            label="Back one symbol"
            aria-disabled={at === 0}
            onClick={() => move(at - 1)}
          />
          <IconButton
            icon="next"
            label="Read one symbol"
            aria-disabled={at === end}
            onClick={() => move(at + 1)}
          />
          <div ref={squares}>
            {path.symbols.slice(start, at + CONTEXT).map((symbol, place) => {
              const after = start + place + 1;
              const output = path.outputs?.[after];
              return (
                <span
                  key={after}
                  class={classes("square", {
                    read: after <= at,
                    head: after === at,
                    differs: output !== path.replies?.[after],
                  })}
                  onClick={() => move(after)}
                >
                  <Word tokens={[symbol]} />
                  {output !== undefined && <Output text={output} />}
                </span>
              );
            })}
          </div>
        </div>
        {binders && <Registers frame={frame} />}
      </div>
      <p class="soft" aria-live="polite">
        <Prose text={frame.note} />
      </p>
    </>
  );
}

/** Of a machine with more, the rest have to be typed. */
const INPUTS_OFFERED = 24;

const inputsOf = ({ summary }: Run): Sample[] => summary.inputs.slice(0, INPUTS_OFFERED);

export function TryWord({ scene: { run } }: { scene: Scene }) {
  const { quick, summary } = run;
  const text = word.value;
  const which = shown.value;
  const isMachine = summary.kind !== "acceptor";
  const language = isMachine ? undefined : summary.target ? "target" : which;
  const whose = language && language !== "target" ? ` ${nameOf(language)}` : "";
  const samples = useQuery(() => language && quick.samples(language), [run, language]).value;
  const { value, problem } = useQuery(
    () => (text.trim() && which ? quick.tryWord(text, which) : undefined),
    [run, text, which],
  );
  const attempt = problem ? undefined : value;
  const remark = problem?.remark ?? attempt?.notes[0];
  return (
    <div class="tab-form scroller try-word">
      <Field
        label="Word"
        value={text}
        placeholder={
          isMachine
            ? "Type inputs, with spaces between"
            : summary.binders
              ? "Type a word, with any names: ab<x. x x>"
              : "Type a word"
        }
        invalid={problem !== undefined}
        place={remark?.place}
        onInput={setWord}
      >
        {text && <IconButton icon="close" label="Clear the word" onClick={() => setWord("")} />}
      </Field>
      {remark && (
        <RemarkLine kind={problem ? "error" : "note"} remark={remark} onMend={({ text }) => setWord(text)} />
      )}
      {attempt && (
        <>
          <p class="answer" aria-live="polite">
            {attempt.entry !== "output" && <EntryMark entry={attempt.entry} />}
            <span>
              <Prose text={attempt.reason} /> <Prose text={attempt.verdict} />
            </span>
          </p>
          <Tape attempt={attempt} binders={summary.binders} />
        </>
      )}
      {isMachine && (
        <Samples
          label="Add an input"
          words={inputsOf(run)}
          onPick={(input) => setWord(`${text} ${input}`.trim())}
        />
      )}
      {samples && <Samples label={`Inside${whose}`} words={samples.inside} onPick={setWord} />}
      {samples && <Samples label={`Outside${whose}`} words={samples.outside} onPick={setWord} />}
    </div>
  );
}
