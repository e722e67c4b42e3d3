import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import "./Fitted.css";
import { useSize } from "./size";

const SCALES = [1, 0.92, 0.84, 0.76];

interface Props {
  /** Gives the box its height. */
  class: string;
  /** The children are measured again when this changes. */
  of: unknown;
  children: ComponentChildren;
}

/**
 * A box of fixed height whose text is set smaller until it fits, so that a long text moves nothing around it.
 * What still does not fit can be scrolled to, by keyboard too.
 */
export function Fitted({ class: name, of, children }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const { width, rem } = useSize(box);
  useLayoutEffect(() => {
    const element = box.current!;
    const text = element.firstElementChild as HTMLElement;
    const fits = SCALES.some((scale) => {
      text.style.fontSize = `${scale}em`;
      return text.offsetHeight <= element.clientHeight;
    });
    element.classList.toggle("overfull", !fits);
    if (fits) element.removeAttribute("tabindex");
    else element.tabIndex = 0;
  }, [of, width, rem]);
  return (
    <div ref={box} class={`fitted ${name}`}>
      <div>{children}</div>
    </div>
  );
}
