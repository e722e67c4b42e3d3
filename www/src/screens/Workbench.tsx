import type { ComponentChildren } from "preact";
import { useEffect } from "preact/hooks";
import { ShortForms } from "../panels/ShortForms";
import { preloadLayout } from "../store/layout";
import { embedded, field } from "../store/link";
import { cramped } from "../store/room";
import { currentRun } from "../store/run";
import { classes } from "../ui/format";
import "./Workbench.css";

const panels = field("panels");

/** Graphviz is larger than all the rest, so it waits until the first table has been painted. */
const PRELOAD_AFTER_MS = 300;

interface Props {
  /** The table, or the trees. */
  structure: ComponentChildren;
  automaton: ComponentChildren;
  /** Left out of the compact view. */
  details: ComponentChildren;
}

/** Arranges the panels for the screen at hand. */
export function Workbench({ structure, automaton, details }: Props) {
  const which = embedded.value ? panels.value : "both";
  useEffect(() => {
    // An embed may never draw, and there may be ten on a page.
    if (embedded.value) return;
    const timer = setTimeout(preloadLayout, PRELOAD_AFTER_MS);
    return () => clearTimeout(timer);
  }, []);
  const { legend, kind } = currentRun.value?.summary ?? {};
  const machine = kind && kind !== "acceptor";
  return (
    <>
      <div class={classes(`workbench panels-${which}`, { cramped: cramped.value.across, machine })}>
        {which !== "automaton" && structure}
        {which !== "table" && automaton}
        {!embedded.value && details}
      </div>
      {legend && <ShortForms legend={legend} />}
    </>
  );
}
