import type { Legend, ShortForm } from "nlstar-core";
import type { ComponentChild, ComponentChildren } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { askForRoom } from "../store/room";
import { IconButton } from "../ui/Icon";
import { Output } from "../ui/Output";
import { useSize } from "../ui/size";
import "./ShortForms.css";

/** Of a machine with more, the rest are only told under the pointer. */
const LISTED = 200;

const meaning = (forms: ShortForm[], short: string) => forms.find((form) => form.short === short)?.full;

/** Wherever a word or an output is pointed at, its tooltip has the full names. */
function useFullNames({ inputs, outputs }: Legend): void {
  useEffect(() => {
    if (inputs.length + outputs.length === 0) return;
    const spellOut = ({ target }: Event) => {
      const element = (target as Element).closest<HTMLElement>("span.output, span.math");
      if (!element) return;
      const text = element.textContent;
      const full = element.matches(".output")
        ? (meaning(outputs, text) ?? text)
        : text.replace(/[\p{L}\p{N}]+/gu, (short) => meaning(inputs, short) ?? short);
      element.title = full === text ? "" : full;
    };
    addEventListener("pointerover", spellOut);
    return () => removeEventListener("pointerover", spellOut);
  }, [inputs, outputs]);
}

/** A few lines of a legend, with a button that leafs through the rest. */
function Lines({ children }: { children: ComponentChildren }) {
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const [hidden, setHidden] = useState<"above" | "below">();
  const follow = () => {
    const { scrollTop, scrollHeight, clientHeight } = box.current!;
    setHidden(scrollHeight - scrollTop - clientHeight > 4 ? "below" : scrollTop > 4 ? "above" : undefined);
  };
  useLayoutEffect(follow, [size, children]);
  const leaf = () => (box.current!.scrollTop = hidden === "below" ? box.current!.scrollTop + size.height : 0);
  return (
    <div class="short-forms">
      <div ref={box} class="scroller" tabIndex={0} role="group" aria-label="Legend" onScroll={follow}>
        {children}
      </div>
      {hidden && (
        <IconButton icon={hidden === "below" ? "down" : "up"} label="More of the legend" onClick={leaf} />
      )}
    </div>
  );
}

/** What the short forms of a machine's inputs and outputs stand for. */
export function ShortForms({ legend }: { legend: Legend }) {
  const { inputs, outputs } = legend;
  useFullNames(legend);
  const list = (label: string, forms: ShortForm[], show: (short: string) => ComponentChild) =>
    forms.length > 0 && (
      <dl aria-label={label}>
        {forms.slice(0, LISTED).map(({ short, full }) => (
          <div key={short}>
            <dt>{show(short)}</dt> <dd>{full}</dd>
          </div>
        ))}
      </dl>
    );
  const isEmpty = inputs.length + outputs.length === 0;
  useEffect(() => void (isEmpty || askForRoom("down")), [inputs]);
  if (isEmpty) return null;
  return (
    <Lines>
      {list("Inputs", inputs, (short) => (
        <i>{short}</i>
      ))}
      {list("Outputs", outputs, (short) => (
        <Output text={short} />
      ))}
    </Lines>
  );
}
