import { edit, field, settings } from "../store/link";
import { problem, reading } from "../store/run";
import { changeTarget, leaveScript } from "../store/script";
import { Field } from "../ui/Field";
import { IconButton } from "../ui/Icon";
import { RemarkLine } from "../ui/Remark";
import { OptionsButton } from "./Expression";
import { isWorking, Progress } from "./Progress";
import { Letters } from "./ReadsAs";
import "./Script.css";
import { STARTERS } from "./scripts";

const locked = field("locked");

const CONTRACTS = {
  acceptor: "A function from a word, as an array of strings, to true or false.",
  mealy: "A function that returns a fresh symbol => output at each reset.",
};

/** The letters and the kind, which an expression shows by itself and a function cannot. */
function Signature({ kind }: { kind: keyof typeof STARTERS }) {
  return (
    <div class="script-signature">
      <label>
        Letters
        <input
          value={settings.value.alphabet}
          placeholder="such as 0 1"
          autocapitalize="off"
          autoCorrect="off"
          spellcheck={false}
          aria-invalid={problem.value?.remark.place?.field === "alphabet"}
          onInput={({ currentTarget }) => edit({ alphabet: currentTarget.value }, "typed")}
        />
      </label>
      <select
        aria-label="Kind"
        value={kind}
        onChange={({ currentTarget }) => {
          const chosen = currentTarget.value as typeof kind;
          // Code that has failed may have been written for the other kind.
          if (problem.peek()) edit({ kind: chosen });
          else changeTarget(chosen, STARTERS[chosen]);
        }}
      >
        <option value="acceptor">Acceptor</option>
        <option value="mealy">Mealy machine</option>
      </select>
      <IconButton icon="close" label="Back to an expression" onClick={leaveScript} />
    </div>
  );
}

/** The field for a target in JavaScript. It stands where the expression's would. */
export function Script() {
  const { js = "", kind: chosen } = settings.value;
  const kind = chosen === "mealy" ? chosen : "acceptor";
  const remark = problem.value?.remark;
  return (
    <div class="expression script">
      <Field
        label="JavaScript"
        multiline
        frame={{ class: "source lines" }}
        value={js}
        placeholder="w => w.length % 2 == 0"
        readOnly={locked.value}
        invalid={remark !== undefined && remark.place?.field !== "alphabet"}
        place={remark?.place}
        onInput={(js) => edit({ js }, "typed")}
      >
        {!locked.value && <Signature kind={kind} />}
      </Field>
      <div class="verdict">
        {isWorking.value ? (
          <Progress />
        ) : remark ? (
          <RemarkLine kind="error" remark={remark} />
        ) : (
          <p class="reads-as">
            <span>{CONTRACTS[kind]}</span>
            {reading.value && <Letters letters={reading.value.letters} />}
          </p>
        )}
        <OptionsButton />
      </div>
    </div>
  );
}
