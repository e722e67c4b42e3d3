import type { Place } from "nlstar-core";
import type { ComponentChildren, RefObject } from "preact";
import "./Field.css";
import { classes } from "./format";

interface Props {
  label: string;
  value: string;
  onInput: (text: string) => void;
  onEnter?: () => void;
  placeholder?: string;
  readOnly?: boolean;
  invalid?: boolean;
  /** Characters to underline. A place in an older text is ignored. */
  place?: Place;
  area?: RefObject<HTMLTextAreaElement | null>;
  /** Buttons at the end of the field. */
  children?: ComponentChildren;
}

/** A box for an expression or a word. It grows with its text, and a copy behind the text carries the underline. */
export function Field({ label, value, onInput, onEnter, invalid, place, area, children, ...rest }: Props) {
  const marked = place && place.before + place.marked + place.after === value ? place : undefined;
  return (
    <div class={classes("field", { invalid })}>
      <div class="field-text scroller">
        <div aria-hidden="true">
          {marked ? marked.before : value}
          {marked && <mark>{marked.marked}</mark>}
          {marked?.after}{" "}
        </div>
        <textarea
          ref={area}
          rows={1}
          aria-label={label}
          aria-invalid={invalid}
          value={value}
          spellcheck={false}
          autocapitalize="off"
          autocomplete="off"
          autoCorrect="off"
          enterkeyhint="done"
          onInput={({ currentTarget }) => onInput(currentTarget.value)}
          onKeyDown={(event) => {
            if (event.key !== "Enter" || event.isComposing) return;
            event.preventDefault();
            onEnter?.();
          }}
          {...rest}
        />
      </div>
      {children}
    </div>
  );
}
