import type { Run } from "../store/run";
import { Field } from "../ui/Field";
import { dismiss, objectionTo } from "./moves";

interface Props {
  run: Run;
  label: string;
  placeholder: string;
  /** The name of the button that does what Enter does. */
  action: string;
  text: string;
  onInput: (text: string) => void;
  onSubmit: () => void;
}

/** A field for a move that is typed. What the rules turn down stays in it. */
export function Reply({ run, action, text, onInput, onSubmit, ...rest }: Props) {
  const problem = objectionTo(run)?.problem;
  // An empty field is more often a stray Enter than the empty word, which has a button.
  const submit = () => text.trim() && onSubmit();
  const change = (text: string) => {
    dismiss();
    onInput(text);
  };
  return (
    <div class="reply" data-next>
      <Field
        {...rest}
        value={text}
        invalid={problem !== undefined}
        place={problem?.remark.place}
        onInput={change}
        onEnter={submit}
      >
        <button
          class="math"
          aria-label="Insert ε"
          title="Insert the empty word"
          onClick={() => change(`${text}ε`)}
        >
          ε
        </button>
      </Field>
      <button class="outlined" aria-disabled={!text.trim()} onClick={submit}>
        {action}
      </button>
    </div>
  );
}
