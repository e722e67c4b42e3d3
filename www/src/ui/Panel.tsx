import type { ComponentChildren } from "preact";
import "./Panel.css";

interface Props {
  /** The name by which a screen reader lists the panel. */
  label: string;
  class: string;
  head: ComponentChildren;
  children: ComponentChildren;
}

export const Panel = ({ label, head, children, class: name }: Props) => (
  <section class={`panel ${name}`} aria-label={label}>
    <div class="panel-head">{head}</div>
    {children}
  </section>
);
