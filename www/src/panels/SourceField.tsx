import type { Place } from "nlstar-core";
import type { ComponentChildren, RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { readFiles, withPlainBreaks } from "../store/file";
import { Field } from "../ui/Field";
import { classes, figure } from "../ui/format";
import { Icon, IconButton } from "../ui/Icon";
import "./SourceField.css";

interface Props {
  label: string;
  /** The name of the control that opens a file. */
  opener: string;
  value: string;
  /** Whether the text is an automaton file, which is folded to one line. */
  isFile: boolean;
  onInput: (text: string) => void;
  /** Takes the text of a file that was opened, dropped or pasted. By default that is input. */
  onFile?: (text: string) => void;
  onEnter?: () => void;
  placeholder?: string;
  readOnly?: boolean;
  invalid?: boolean;
  place?: Place;
  area?: RefObject<HTMLTextAreaElement | null>;
  children?: ComponentChildren;
}

/** A text box takes about a second to lay out a megabyte, so a longer text is edited only on request. */
const LARGE = 200_000;
/** The characters that are shown of such a text, on each side of an error or from its start. */
const EXCERPT = 1000;
/** The lines of definitions that are shown before the field scrolls. */
const LINES = 5;

/** Whether more lines are to come: there are some already, or the last statement is a definition. */
const goesOn = (text: string) => /\n|[=≜][^;]*$|\{\s*$/.test(text.replace(/^\s*\/.*|'.*?'|".*?"/g, "a"));

/** The part of a large text around a place. */
function excerpt(text: string, place?: Place): { value: string; place?: Place } {
  if (!place) return { value: `${text.slice(0, EXCERPT)}…` };
  const [before, marked] = [`…${place.before.slice(-EXCERPT)}`, place.marked.slice(0, EXCERPT)];
  const after = `${place.after.slice(0, EXCERPT)}…`;
  return { value: before + marked + after, place: { ...place, before, marked, after } };
}

/** The field for a target: one line for an expression, and more for definitions or a file. */
export function SourceField({ opener, isFile, onFile, children, ...field }: Props) {
  const { value, place, readOnly, invalid, onInput } = field;
  const [unfolded, setUnfolded] = useState(false);
  const [editsLarge, setEditsLarge] = useState(false);
  const ownArea = useRef<HTMLTextAreaElement>(null);
  const area = field.area ?? ownArea;
  const take = (text: string) => {
    setUnfolded(false);
    setEditsLarge(false);
    (onFile ?? onInput)(text);
  };
  const isLarge = value.length > LARGE && !editsLarge;
  const canFold = isFile || isLarge || value.split("\n", LINES + 1).length > LINES;
  const folded = isFile && !unfolded && !invalid;
  useLayoutEffect(() => {
    if (document.activeElement !== area.current) setUnfolded(false);
  }, [value]);

  const onDrop = (event: DragEvent) => {
    if (readOnly || !event.dataTransfer?.files.length) return;
    event.preventDefault();
    void readFiles(event.dataTransfer.files, take);
  };
  const onPaste = (event: ClipboardEvent) => {
    const [text, files] = [event.clipboardData?.getData("text/plain") ?? "", event.clipboardData?.files];
    // A word processor offers a picture of its text too, and a file manager the name of its file.
    const hasFile = files?.[0] && !files[0].type.startsWith("image/");
    if (readOnly) return;
    if (area.current!.selectionEnd - area.current!.selectionStart === value.length) setUnfolded(false);
    if (hasFile || text.length > LARGE) event.preventDefault();
    if (hasFile) void readFiles(files, take);
    else if (text.length > LARGE) take(withPlainBreaks(text));
  };
  // The text unfolds for whoever works in it, and stays so until it is folded: nothing moves on a blur.
  const onClick = ({ target }: Event) => target === area.current && setUnfolded(true);
  const onKeyDown = (event: KeyboardEvent) =>
    /^(.|Arrow.*|Enter|Backspace|Delete)$/.test(event.key) &&
    !event.ctrlKey &&
    !event.metaKey &&
    onClick(event);
  const looks = { folded, unfolded: unfolded && canFold, lines: isFile || value.includes("\n") };

  return (
    <Field
      {...field}
      {...(isLarge && { ...excerpt(value, place), readOnly: true })}
      area={area}
      frame={{ class: classes("source", looks), onClick, onKeyDown, onDrop, onPaste }}
      multiline={isLarge || goesOn(value)}
    >
      {isLarge && !readOnly && (
        <button
          title={`Only a part of ${figure(value.length)} characters is shown. Editing them all is slow.`}
          onClick={() => setEditsLarge(true)}
        >
          Edit all
        </button>
      )}
      {!isFile && children}
      {canFold && (
        <IconButton
          icon={unfolded ? "up" : "down"}
          label={unfolded ? "Fold the text" : "Unfold the text"}
          onClick={() => setUnfolded(!unfolded)}
        />
      )}
      {isFile && !readOnly && (
        <IconButton
          icon="close"
          label="Clear the file"
          onClick={() => {
            take("");
            area.current!.focus();
          }}
        />
      )}
      {!readOnly && (
        <label
          class="button open"
          title="Open DOT, JFLAP, JSON or an expression, or drop a file here. Nothing is uploaded."
        >
          <Icon name="open" />
          <span>Open</span>
          <input
            type="file"
            class="unseen"
            aria-label={opener}
            onChange={({ currentTarget: input }) =>
              void readFiles(input.files!, take).then(() => (input.value = ""))
            }
          />
        </label>
      )}
    </Field>
  );
}
