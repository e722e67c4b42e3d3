import { useLayoutEffect, useRef } from "preact/hooks";
import type { Scene } from "../store/run";
import { clamp } from "../ui/format";
import { useSize } from "../ui/size";
import { explained } from "../ui/Text";
import "./Algorithm.css";

const KEYWORD = /(^(?:repeat|until|while|if|else|for each|for|loop|return)\b|\b(?:then|do)$)/;

export function Algorithm({ scene: { run, step } }: { scene: Scene }) {
  const scroller = useRef<HTMLOListElement>(null);
  const { width, height } = useSize(scroller);
  useLayoutEffect(() => {
    const list = scroller.current!;
    const lit = list.querySelectorAll<HTMLElement>("[aria-current]");
    const [first, last] = [lit[0], lit[lit.length - 1]];
    if (!first || !last) return;
    // Whole lines at the top, and a line of context on either side where there is room.
    const line = parseFloat(getComputedStyle(first).lineHeight);
    const least = Math.ceil((last.offsetTop + last.offsetHeight + line - list.clientHeight) / line) * line;
    const most = Math.floor(first.offsetTop / line - 1) * line;
    list.scrollTop = clamp(list.scrollTop, Math.min(least, most + line), most);
  }, [step, width, height]);
  const seen = new Set<string>();
  return (
    <ol ref={scroller} class="algorithm scroller" tabIndex={0} aria-label="Pseudo-code">
      {run.summary.pseudocode.map(({ indent, text }, line) => (
        <li
          key={line}
          style={{ "--indent": indent }}
          aria-current={step.lines.includes(line) ? "step" : undefined}
        >
          {text.split(KEYWORD).map((part, place) => (place % 2 ? <b>{part}</b> : explained(part, seen)))}
        </li>
      ))}
    </ol>
  );
}
