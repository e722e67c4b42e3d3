import { useEffect, useRef, useState } from "preact/hooks";
import { copiedAhead, copy } from "./clipboard";

/** Whether a link to this page is of no use on another computer. */
export const isLocal =
  !/^https?:$/.test(location.protocol) || /^(localhost|127\.0\.0\.1|\[::1\])$/.test(location.hostname);

interface Props {
  /** What the text is, in lower case. */
  what: string;
  text: string;
  rows: number;
  /** The click that brought it here has given the text to `copyAhead`. */
  eager?: boolean;
  /** Said below the text until it is copied. */
  about?: string;
}

/** A text with a Copy button. Where the clipboard is forbidden, the text is selected instead. */
export function Copyable({ what, text, rows, eager, about }: Props) {
  const field = useRef<HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState<{ text: string; copied: boolean }>();
  const take = async (copying: Promise<boolean>) => {
    const copied = await copying;
    if (!copied) {
      field.current?.focus();
      field.current?.select();
    }
    setOutcome({ text, copied });
  };
  useEffect(() => void (eager && take(copiedAhead())), [text]);
  const copied = outcome?.text === text ? outcome.copied : undefined;
  const report = copied
    ? "✓ Copied."
    : "The clipboard is off limits here. The text is selected: press Ctrl+C or ⌘C.";
  return (
    <div class="copyable">
      <textarea ref={field} aria-label={what} readOnly rows={rows} value={text} spellcheck={false} />
      <button class="primary" aria-label={`Copy ${what}`} onClick={() => void take(copy(text))}>
        Copy
      </button>
      <p class={copied ? "copied" : "soft"} aria-live="polite">
        {copied === undefined ? about : report}
      </p>
    </div>
  );
}
