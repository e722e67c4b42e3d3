import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { currentRun, scene } from "../store/run";
import { clamp } from "./format";
import { type Term, type TermName, TERMS } from "./terms";
import "./TermTip.css";
import { slanted } from "./Text";

const MARGIN = 6;

/** A term with its meaning, as far as the run on screen needs it. */
export function Meaning({ name }: { name: TermName }) {
  const { meaning, withBinders }: Term = TERMS[name];
  const more = currentRun.value?.summary.binders && withBinders;
  return (
    <>
      <b class="term-name">{slanted(name)}</b> {slanted(more ? `${meaning} ${more}` : meaning)}
    </>
  );
}

/** Explains whichever element with a `data-term` is pointed at or tapped. Help lists them all, for the keyboard. */
export function TermTip() {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const tip = useRef<HTMLParagraphElement>(null);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const close = () => setAnchor(null);
    const point = ({ target }: Event) => setAnchor((target as Element).closest<HTMLElement>("[data-term]"));
    document.body.addEventListener("pointerover", point, { signal });
    addEventListener("keydown", close, { signal });
    addEventListener("scroll", close, { signal, capture: true });
    signal.onabort = scene.subscribe(close);
    return () => listening.abort();
  }, []);
  useLayoutEffect(() => {
    if (!anchor) return;
    const { left, top, bottom } = anchor.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height, style } = tip.current!;
    style.left = `${clamp(left - MARGIN, MARGIN, document.documentElement.clientWidth - width - MARGIN)}px`;
    style.top = `${bottom + height + 2 * MARGIN < innerHeight ? bottom + MARGIN : top - height - MARGIN}px`;
  }, [anchor]);
  return (
    anchor && (
      <p ref={tip} class="term-tip" role="tooltip">
        <Meaning name={anchor.dataset.term as TermName} />
      </p>
    )
  );
}
