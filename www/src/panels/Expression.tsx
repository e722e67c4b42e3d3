import { computed } from "@preact/signals";
import type { Mend } from "nlstar-core";
import { useRef } from "preact/hooks";
import { openTarget } from "../store/file";
import { edit, embedded, field, opened, settings } from "../store/link";
import { useQuery } from "../store/query";
import { core, problem, reading, currentRun } from "../store/run";
import { classes } from "../ui/format";
import { lazy } from "../ui/lazy";
import { Popover } from "../ui/Popover";
import { RemarkLine } from "../ui/Remark";
import { Angluin, isAngluin } from "./Angluin";
import "./Expression.css";
import { Progress, isWorking } from "./Progress";
import { ReadsAs } from "./ReadsAs";
import { SourceField } from "./SourceField";

const Options = lazy(async () => (await import("./Options")).Options);
const locked = field("locked");

/** Whether the target is one that Angluin's L* can learn. */
const isPlain = computed(() => {
  const summary = currentRun.value?.summary;
  return summary?.kind === "acceptor" && !summary.binders;
});

const SIGNS = { "⟨": "opening bracket", "⟩": "closing bracket", ε: "empty word", "∅": "empty set" };
/** An expression with more characters is set smaller, to leave the panels their room. */
const LONG = 80;

/** Puts a sign at the caret. The old command is still the only way that keeps the field's undo history. */
function insert(area: HTMLTextAreaElement, sign: string): void {
  area.focus();
  if (document.execCommand("insertText", false, sign)) return;
  area.setRangeText(sign, area.selectionStart, area.selectionEnd, "end");
  edit({ expression: area.value }, "typed");
}

function Verdict({ onMend }: { onMend?: (mend: Mend) => void }) {
  if (isWorking.value) return <Progress />;
  if (problem.value) return <RemarkLine kind="error" remark={problem.value.remark} onMend={onMend} />;
  if (!reading.value) return null;
  const learned = reading.value.file
    ? currentRun.value?.reading === reading.value
    : currentRun.value?.reading.canonical === reading.value.canonical;
  return (
    <ReadsAs
      reading={reading.value}
      text={settings.value.expression}
      depth={learned ? currentRun.value?.summary.target?.depth : undefined}
    />
  );
}

export function Expression() {
  const area = useRef<HTMLTextAreaElement>(null);
  const notes = problem.value ? [] : (reading.value?.notes ?? []);
  const place = (problem.value?.remark ?? notes[0])?.place;
  const inAlphabet = place?.field === "alphabet";
  const mend = ({ text, words }: Mend) => {
    edit({ [inAlphabet ? "alphabet" : "expression"]: text, words });
    area.current?.focus();
  };
  const isFile = reading.value?.file !== undefined && settings.value.expression !== "";
  const onMend = locked.value ? undefined : mend;
  return (
    <div class={classes("expression", { long: !isFile && settings.value.expression.length > LONG })}>
      <SourceField
        label="Expression"
        opener="Open a file"
        isFile={isFile}
        onFile={openTarget}
        area={area}
        value={settings.value.expression}
        placeholder="ab<n. n*>"
        readOnly={locked.value}
        invalid={problem.value !== undefined && !inAlphabet}
        place={inAlphabet ? undefined : place}
        onInput={(expression) => edit({ expression }, "typed")}
        onEnter={() => document.getElementById("next-step")?.focus()}
      >
        {!locked.value && (
          <div class="signs">
            {Object.entries(SIGNS).map(([sign, name]) => (
              <button
                key={sign}
                aria-label={`Insert ${sign}`}
                title={`Insert the ${name}`}
                onClick={() => insert(area.current!, sign)}
              >
                {sign}
              </button>
            ))}
          </div>
        )}
      </SourceField>
      <div class="verdict">
        <Verdict onMend={onMend} />
        <OptionsButton />
      </div>
      {notes.slice(0, 2).map((note) => (
        <RemarkLine key={note.message} kind="note" remark={note} onMend={onMend} />
      ))}
    </div>
  );
}

export const OptionsButton = () =>
  opened.value && !embedded.value && !locked.value ? (
    <>
      {isPlain.value && <Angluin settings={settings.value} onChange={edit} />}
      <Popover label={<OptionsLabel />} class="options">
        {() => <Options />}
      </Popover>
    </>
  ) : null;

/** The options are tucked away, so their button names those that change the paper's run. */
function OptionsLabel() {
  const { words, learner, counterexamples, given, prefix, deduce, tests } = settings.value;
  const choices = useQuery(() => core().choices(), []).value;
  const changed = [
    words && "words",
    learner !== "nlstar" && choices?.learners.find(({ name }) => name === learner)?.title,
    tests ? `${tests} tests` : counterexamples !== "shortest" && counterexamples,
    given?.length && "chosen counterexamples",
    !prefix && !(isPlain.value && isAngluin(settings.value)) && "no P",
    deduce && "deduction",
  ].filter(Boolean);
  return <>Options{changed.length > 0 && <span class="changed">{changed.join(" · ")}</span>}</>;
}
