import type { ComponentChildren } from "preact";
import type { Scene } from "../store/run";
import "./Panel.css";
import { Explained } from "./Text";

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

/** The end of the head over a table or trees: their size, where there is room, and any bound on binders. */
export const Extent = ({ size, scene: { run, step } }: { size: string; scene: Scene }) => (
  <p class="panel-aside">
    {run.summary.binders ? (
      <>
        <span class="roomy">{size} · </span>
        <Explained term="bound" /> {step.bound}
      </>
    ) : (
      size
    )}
  </p>
);
