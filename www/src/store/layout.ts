import type * as Binding from "nlstar-core";
import { Client } from "../worker/client";
import type { Graphviz } from "../worker/layout";
import { Cancelled } from "../worker/protocol";
import { core } from "./run";

/** Where Graphviz puts the parts of a graph: in points, from the top left corner. */
export type Layout = Required<Binding.Layout>;
export type Point = [x: number, y: number];

/** Layouts kept, so that stepping back and forth never waits. */
const KEPT = 24;
/** How long an unwanted layout may go on before restarting the worker is the quicker way. */
const GRACE_MS = 1500;

const client = new Client("layout");
const graphviz = client.scope<Graphviz>("graphviz");
const kept = new Map<string, Layout>();

/** Starts loading Graphviz ahead of the first drawing. A failure is reported when a drawing needs it. */
export function preloadLayout(): void {
  client.start().catch(() => undefined);
}

/** Lays a DOT graph out, off the main thread. */
export async function layOut(dot: string, signal?: AbortSignal): Promise<Layout> {
  let layout = kept.get(dot);
  while (!layout) {
    await client.start();
    if (signal?.aborted) throw new Cancelled();
    const watch = setInterval(() => signal?.aborted && client.cancel(), GRACE_MS);
    try {
      const json = await graphviz.layout(dot);
      layout = await core().readLayout(json);
    } catch (error) {
      // Another caller's cancellation is no reason to give up.
      if (!(error instanceof Cancelled)) throw error;
    } finally {
      clearInterval(watch);
    }
  }
  kept.delete(dot);
  kept.set(dot, layout);
  if (kept.size > KEPT) kept.delete(kept.keys().next().value!);
  return layout;
}

/** What the core wants drawn, with the places that it comes with or that Graphviz gives it. */
export interface Picture<View> {
  view: View;
  dot: string;
  layout: Layout;
}

export async function picture<View>(
  graph: Promise<{ view: View; dot: string; layout?: Binding.Layout }>,
  signal?: AbortSignal,
): Promise<Picture<View>> {
  const { view, dot, layout } = await graph;
  return { view, dot, layout: (layout as Layout | undefined) ?? (await layOut(dot, signal)) };
}
