import type { Comparison, Divergence } from "nlstar-core";
import { edit, field, update } from "../store/link";
import { useQuery } from "../store/query";
import type { Scene } from "../store/run";
import { Output } from "../ui/Output";
import { RemarkLine } from "../ui/Remark";
import { Prose, Word } from "../ui/Text";
import { inBackground } from "../worker/background";
import { Named, ReadsAs } from "./ReadsAs";
import { Samples } from "./Samples";
import { SourceField } from "./SourceField";
import "./Versus.css";

const versus = field("versus");

const SIGNS: Record<Comparison["relation"], string> = {
  equal: "=",
  subset: "⊂",
  superset: "⊃",
  neither: "≠",
};

const tryWord = (word: string) => update({ word, tab: "word" });

/** The two machines' replies, input by input. Only the last differ. */
const Replies = ({ divergence: { steps } }: { divergence: Divergence }) => (
  <table class="replies" aria-label="Both replies">
    <thead>
      <tr>
        <th scope="col">input</th>
        <th scope="col">the first replies</th>
        <th scope="col">the second replies</th>
      </tr>
    </thead>
    <tbody>
      {steps.map(([input, ...replies]) => (
        <tr>
          <th scope="row">
            <Word tokens={input} />
          </th>
          {replies.map((reply) => (
            <td>
              <Output text={reply} />
            </td>
          ))}
        </tr>
      ))}
    </tbody>
  </table>
);

export function Versus({ scene: { run } }: { scene: Scene }) {
  const text = versus.value;
  const { value, problem } = useQuery(
    (signal) =>
      text.trim() ? inBackground(signal, ({ core }) => core.versus(run.settings, text)) : undefined,
    [run, text],
  );
  const isMachine = run.summary.kind !== "acceptor";
  const result = problem ? undefined : value;
  const remarks = problem ? [problem.remark] : (result?.reading.notes.slice(0, 2) ?? []);
  return (
    <div class="tab-form scroller">
      <SourceField
        label="Compare with"
        opener="Choose a file to compare"
        isFile={text !== "" && value?.reading.file !== undefined}
        value={text}
        placeholder={
          isMachine
            ? "Another machine: open or drop its file"
            : run.summary.binders
              ? "Another expression: ab<x. x x*>"
              : "Another expression"
        }
        invalid={problem !== undefined}
        place={remarks[0]?.place}
        onInput={(versus) => update({ versus })}
      />
      {result?.reading.file && <ReadsAs reading={result.reading} text={text} />}
      {remarks.map((remark) => (
        <RemarkLine
          key={remark.message}
          kind={problem ? "error" : "note"}
          remark={remark}
          onMend={({ text, words }) => {
            update({ versus: text });
            if (words !== run.settings.words) edit({ words });
          }}
        />
      ))}
      {!text.trim() && (
        <p class="soft">
          {isMachine
            ? "Do two implementations behave alike? If they do not, you get a shortest input on which they differ, with both replies."
            : "Do two expressions have the same language? If they do not, you get a shortest word for each difference."}
        </p>
      )}
      {result && isMachine && (
        <>
          <p aria-live="polite">
            <Prose text={result.sentence} />
          </p>
          {result.divergence && <Replies divergence={result.divergence} />}
          {result.divergence && <Samples label="Try it" words={[result.divergence.word]} onPick={tryWord} />}
        </>
      )}
      {result && !isMachine && (
        <>
          <p class="relation">
            <Named reading={run.reading} text={run.settings.expression} />
            <span class={result.relation}>{SIGNS[result.relation]}</span>
            <Named reading={result.reading} text={text} />
          </p>
          <p aria-live="polite">
            <Prose text={result.sentence} />
          </p>
          {result.only_first && (
            <Samples label="Only in the first" words={[result.only_first]} onPick={tryWord} />
          )}
          {result.only_second && (
            <Samples label="Only in the second" words={[result.only_second]} onPick={tryWord} />
          )}
        </>
      )}
    </div>
  );
}
