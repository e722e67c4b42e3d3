import { instance, type Viz } from "@viz-js/viz";
import { announce } from "../boot/handshake";
import { serve } from "./serve";

const graphviz = (viz: Viz) => ({
  layout: (dot: string) => JSON.parse(viz.renderString(dot, { format: "json0" })) as object,
});
export type Graphviz = ReturnType<typeof graphviz>;

// `startWorker` reports a failure to load.
announce(instance().then((viz) => serve({ graphviz: () => graphviz(viz) }))).catch(() => undefined);
