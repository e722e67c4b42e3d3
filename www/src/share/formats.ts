// What can be exported of a scene. The core writes every text format; this only names the files.
import type { Link, Shown, Style, TableFormat } from "nlstar-core";
import { picture } from "../store/layout";
import type { Scene } from "../store/run";
import type { Format } from "./FormatList";
import { type Standalone, toPng } from "./standalone";
import { layOutAll, stepPicture } from "./step";

export function automatonFormats(
  { run }: Scene,
  which: Shown,
  how: Style,
  draw: (signal: AbortSignal) => Promise<Standalone>,
): Format[] {
  const file = which === "target" ? "target" : `hypothesis-${which.hypothesis}`;
  const layout = async (signal: AbortSignal) => (await picture(run.quick.drawing(which, how), signal)).layout;
  const jflap: Format = {
    name: "JFLAP",
    about: "Placed as on screen",
    file: `${file}.jff`,
    make: async (signal) => run.quick.jflap(which, await layout(signal)),
  };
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
      make: async (signal) => run.quick.tikz(which, how, await layout(signal)),
    },
    {
      name: "DOT",
      about: "For Graphviz",
      file: `${file}.dot`,
      make: () => run.quick.dot(which, how),
    },
    ...(run.summary.binders ? [] : [jflap]),
  ];
}

export function tableFormats({ run, step: { index } }: Scene): Format[] {
  const file = `table-step-${index}`;
  const table = (format: TableFormat) => (signal: AbortSignal) =>
    run.slow(signal, (copy) => copy.tableText(index, format));
  return [
    { name: "LaTeX", about: "A tabular", file: `${file}.tex`, make: table("latex") },
    {
      name: "Markdown",
      about: "For notes and wikis",
      file: `${file}.md`,
      make: table("markdown"),
    },
    { name: "CSV", about: "For spreadsheets", file: `${file}.csv`, make: table("csv") },
  ];
}

export const structureName = ({ summary }: Scene["run"]): string =>
  ({ table: "Table", forest: "Trees", "observation-tree": "Tree" })[summary.structure];

export function treeFormats({ run, step: { index } }: Scene): Format[] {
  const trees = structureName(run);
  const file = `${trees.toLowerCase()}-step-${index}`;
  return [
    {
      name: `${trees} in TikZ`,
      about: "Placed as on screen",
      file: `${file}.tex`,
      make: async (signal) =>
        run.quick.forestTikz(index, (await picture(run.quick.forest(index), signal)).layout),
    },
    {
      name: `${trees} in DOT`,
      about: "For Graphviz",
      file: `${file}.dot`,
      make: async () => (await run.quick.forest(index)).dot,
    },
  ];
}

export function stepFormats(now: Scene, link: Link): Format[] {
  const file = `step-${now.step.index}`;
  const draw = (signal: AbortSignal) => stepPicture(now, link, signal);
  return [
    {
      name: "Step as SVG",
      about: "Sentence, table and automaton",
      file: `${file}.svg`,
      make: async (signal) => (await draw(signal)).svg,
    },
    {
      name: "Step as PNG",
      about: "The same",
      file: `${file}.png`,
      binary: true,
      make: async (signal) => toPng(await draw(signal)),
    },
  ];
}

export function runFormats({ run }: Scene, link: Link): Format[] {
  const handout = (blank: boolean) => (signal: AbortSignal) =>
    run.slow(signal, async (copy) => copy.handout(await layOutAll(copy.handoutGraphs(), signal), blank));
  const slides = (signal: AbortSignal) =>
    run.slow(signal, async (copy) => copy.slides(link, await layOutAll(copy.slideGraphs(link), signal)));
  const json = {
    name: "JSON",
    about: "The result and each step",
    file: "run.json",
    make: (signal: AbortSignal) => run.slow(signal, (copy) => copy.json(true)),
  };
  return [
    { name: "Handout", about: "Every step, as a LaTeX document", file: "handout.tex", make: handout(false) },
    { name: "Worksheet", about: "The same, with blank cells", file: "worksheet.tex", make: handout(true) },
    { name: "Slides", about: "For Beamer, one frame a step", file: "slides.tex", make: slides },
    // A run in which a person takes a side may have no hypothesis yet, and so no result.
    ...(run.summary.rounds.length > 0 ? [json] : []),
  ];
}
