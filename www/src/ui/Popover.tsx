import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Icon } from "./Icon";
import "./Popover.css";

interface Props {
  label: ComponentChildren;
  class: string;
  children: (close: () => void) => ComponentChildren;
}

/** A button that discloses a box. Escape, a click elsewhere or tabbing away closes it. */
export function Popover({ label, children, class: name }: Props) {
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  const close = () => {
    setOpen(false);
    button.current?.focus();
  };
  useEffect(() => {
    if (!open) return;
    const listening = new AbortController();
    const { signal } = listening;
    const leave = ({ target }: Event) => root.current?.contains(target as Node) || setOpen(false);
    addEventListener("pointerdown", leave, { signal });
    addEventListener("focusin", leave, { signal });
    addEventListener("keydown", ({ key }) => key === "Escape" && close(), { signal });
    return () => listening.abort();
  }, [open]);
  return (
    <div ref={root} class={`popover ${name}`}>
      <button ref={button} aria-expanded={open} onClick={() => setOpen(!open)}>
        {label}
        <Icon name="down" />
      </button>
      {open && <div class="popover-body scroller">{children(close)}</div>}
    </div>
  );
}
