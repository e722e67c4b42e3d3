// The picture of a whole step, which the core draws: for paper, and for documents in which the page cannot run.
import type { Link } from "nlstar-core";
import { layOut } from "../store/layout";
import type { Scene } from "../store/run";
import { fontFaces, type Standalone } from "./standalone";

export async function layOutAll(graphs: Promise<string[]>, signal: AbortSignal) {
  const layouts = [];
  for (const dot of await graphs) layouts.push(await layOut(dot, signal));
  return layouts;
}

/** `link` says which panels and which automaton to show. */
export async function stepPicture(
  { run, step }: Scene,
  link: Link,
  signal: AbortSignal,
): Promise<Standalone> {
  const state = { ...link, step: step.index };
  const layouts = await layOutAll(run.quick.stepGraphs(state), signal);
  const bare = await run.quick.stepSvg(state, layouts);
  const [width = 0, height = 0] = /width="(\d+)" height="(\d+)"/.exec(bare)?.slice(1).map(Number) ?? [];
  const svg = `${bare.slice(0, bare.lastIndexOf("</svg>"))}<style>${await fontFaces()}</style></svg>\n`;
  return { svg, width, height, background: "#fff" };
}
