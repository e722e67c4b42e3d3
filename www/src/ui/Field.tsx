import type { Place } from "nlstar-core";
import type { ComponentChildren, ComponentProps, RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import "./Field.css";
import { classes } from "./format";

interface Props {
  label: string;
  value: string;
  onInput: (text: string) => void;
  onEnter?: () => void;
  /** Whether Enter starts a new line. Where this is given, Shift+Enter always does. */
  multiline?: boolean;
  /** More classes and listeners for the whole box. */
  frame?: Pick<ComponentProps<"div">, "onClick" | "onKeyDown" | "onDrop" | "onPaste"> & { class: string };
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
export function Field(props: Props) {
  const { label, value, onInput, onEnter, multiline, frame, invalid, place, area, children, ...rest } = props;
  const marked = place && place.before + place.marked + place.after === value ? place : undefined;
  const box = useRef<HTMLDivElement>(null);
  // Someone who is typing keeps their own place in a long text.
  useLayoutEffect(() => {
    const text = box.current!;
    if (text.contains(document.activeElement)) return;
    const mark = text.querySelector("mark");
    text.scrollTop = mark ? mark.offsetTop - (text.clientHeight - mark.offsetHeight) / 2 : 0;
  }, [value, marked?.before, frame?.class]);
  return (
    <div {...frame} class={classes(`field ${frame?.class ?? ""}`, { invalid })}>
      <div class="field-text scroller" ref={box}>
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
          enterkeyhint={multiline ? "enter" : "done"}
          onInput={({ currentTarget }) => onInput(currentTarget.value)}
          onKeyDown={(event) => {
            if (event.key !== "Enter" || event.isComposing) return;
            if (multiline || (multiline === false && event.shiftKey)) return;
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
