// What can be exported of a scene. The core writes every text format; this only names the files.
import type { Shown, Style } from "nlstar-core";
import { layOut, picture } from "../store/layout";
import type { Scene } from "../store/run";
import type { Format } from "./FormatList";
import { type Standalone, toPng } from "./standalone";

export function automatonFormats(
  { session: { run } }: Scene,
  which: Shown,
  how: Style,
  draw: (signal: AbortSignal) => Promise<Standalone>,
): Format[] {
  const file = which === "target" ? "target" : `hypothesis-${which.hypothesis}`;
  return [
    {
      name: "SVG",
      about: "For the web and for slides",
      file: `${file}.svg`,
      make: async (signal) => (await draw(signal)).svg,
    },
    {
      name: "PNG",
      about: "For anywhere else",
      file: `${file}.png`,
      binary: true,
      make: async (signal) => toPng(await draw(signal)),
    },
    {
      name: "TikZ",
      about: "Placed as on screen",
      file: `${file}.tex`,
      make: async (signal) => run.tikz(which, how, (await picture(run.drawing(which, how), signal)).layout),
    },
    {
      name: "DOT",
      about: "For Graphviz",
      file: `${file}.dot`,
      make: async () => (await run.drawing(which, how)).dot,
    },
  ];
}

export function tableFormats({ session: { run }, step: { index } }: Scene): Format[] {
  const file = `table-step-${index}`;
  return [
    { name: "LaTeX", about: "A tabular", file: `${file}.tex`, make: () => run.tableText(index, "latex") },
    {
      name: "Markdown",
      about: "For notes and wikis",
      file: `${file}.md`,
      make: () => run.tableText(index, "markdown"),
    },
    { name: "CSV", about: "For spreadsheets", file: `${file}.csv`, make: () => run.tableText(index, "csv") },
  ];
}

export function treeFormats({ session: { run }, step: { index } }: Scene): Format[] {
  const file = `trees-step-${index}`;
  return [
    {
      name: "Trees in TikZ",
      about: "Placed as on screen",
      file: `${file}.tex`,
      make: async (signal) => run.forestTikz(index, (await picture(run.forest(index), signal)).layout),
    },
    {
      name: "Trees in DOT",
      about: "For Graphviz",
      file: `${file}.dot`,
      make: async () => (await run.forest(index)).dot,
    },
  ];
}

export function runFormats({ session: { run, summary } }: Scene): Format[] {
  const handout = (blank: boolean) => async (signal: AbortSignal) => {
    const layouts = [];
    for (const dot of await run.handoutGraphs()) layouts.push(await layOut(dot, signal));
    return run.handout(layouts, blank);
  };
  const json = {
    name: "JSON",
    about: "The result and each step",
    file: "run.json",
    make: () => run.json(true),
  };
  return [
    { name: "Handout", about: "Every step, as a LaTeX document", file: "handout.tex", make: handout(false) },
    { name: "Worksheet", about: "The same, with blank cells", file: "worksheet.tex", make: handout(true) },
    // A run in which a person takes a side may have no hypothesis yet, and so no result.
    ...(summary.rounds.length > 0 ? [json] : []),
  ];
}
