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

/** The end of the head over a table or trees: their size, where there is room, and the learner's bound. */
export const Extent = ({ size, bound }: { size: string; bound: number }) => (
  <p class="panel-aside">
    <span class="roomy">{size} · </span>
    bound{" "}
    <span class="math">
      <i>n</i> = {bound}
    </span>
  </p>
);
