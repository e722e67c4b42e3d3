import { instance, type Viz } from "@viz-js/viz";
import { announce } from "../boot/handshake";
import { type GraphvizJson, type Layout, readLayout } from "./geometry";
import { serve } from "./serve";

const graphviz = (viz: Viz) => ({
  layout: (dot: string): Layout =>
    readLayout(JSON.parse(viz.renderString(dot, { format: "json0" })) as GraphvizJson),
});
export type Graphviz = ReturnType<typeof graphviz>;

// `startWorker` reports a failure to load.
announce(instance().then((viz) => serve({ graphviz: () => graphviz(viz) }))).catch(() => undefined);
