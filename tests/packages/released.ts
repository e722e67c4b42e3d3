// A program written against the first release of the npm package: it calls every function, with no later field in any
// argument. It must compile, and each result must still have every field that released.txt lists.
import * as nlstar from "nlstar";
import type { LabRow, Layout, Link, Move, Settings, Style } from "nlstar";

const settings: Settings = {
  expression: "ab<n.n*>",
  alphabet: "",
  words: false,
  learner: "nlstar",
  counterexamples: "shortest",
  slack: 10,
  seed: 0,
  prefix: true,
  deduce: false,
  mode: "watch",
  auto: false,
  moves: [],
};
const link: Link = {
  settings,
  step: 4,
  view: "run",
  tab: "algorithm",
  show: undefined,
  focus: undefined,
  dead: false,
  boxes: false,
  word: "",
  versus: "",
  lesson: "",
  measure: "membership",
  sort: { column: "membership", descending: false },
  embed: false,
  panels: "both",
  theme: "auto",
  autoplay: false,
  locked: false,
};
const spread = { median: 1, min: 1, max: 1 };
const counts = { membership: spread, symbols: spread, equivalence: spread, size: spread };
const row: LabRow = { settings, runs: 1, ...counts, states: 7, bound: 1, curve: [[1, 1]] };
const style: Style = { dead: true, boxes: false, focus: undefined, keep: [] };
const node = (name: string, x: number) => ({ name, x, y: 0, width: 36, height: 36 });
const points = [20, 40, 60, 80].map((x): [number, number] => [x, 0]);
const layout: Layout = {
  nodes: [node("q0", 0), node("q1", 100), node("n0", 0)],
  edges: [{ from: "q0", to: "q1", points, label: [50, 0] }],
  clusters: [],
};
const view = { row: 0, rows: 30, column: 0, columns: 5 };
const shown = { hypothesis: 2 };

const run = new nlstar.Run(settings, (counts) => counts.membership);
const trees = new nlstar.Run({ ...settings, learner: "ttt" });
const steps = (run: nlstar.Run) => Array.from({ length: run.summary().steps }, (_, index) => run.step(index));
const [last, lastOfTrees] = [run.summary().steps - 1, trees.summary().steps - 1];

/** Makes `moves`, and then those that the hints give away. */
function play(mode: Settings["mode"], moves: Move[]) {
  let game = new nlstar.Run({ ...settings, mode });
  const turn = (move: Move) => {
    const ruling = game.play(move);
    if ("allowed" in ruling) game = new nlstar.Run({ ...settings, mode, moves: ruling.allowed });
    return { ruling, standing: game.standing() };
  };
  const hinted = () => turn(game.standing()?.hint?.solution ?? "hint");
  return [...moves.map(turn), ...Array.from({ length: 200 }, hinted)];
}

function problem() {
  try {
    return nlstar.read({ ...settings, expression: "a+" });
  } catch (thrown) {
    return thrown;
  }
}

const results = {
  start: nlstar.start() ?? "done",
  choices: nlstar.choices(),
  examples: nlstar.examples(),
  lessons: nlstar.lessons(),
  puzzles: nlstar.puzzles(),
  labPlan: nlstar.labPlan(settings),
  labRow: nlstar.labRow(settings, (counts) => counts.equivalence),
  labCsv: nlstar.labCsv([row]),
  read: nlstar.read({ ...settings, expression: "login<n.n>n" }),
  problem: problem(),
  readLink: nlstar.readLink("e=a&step=x&focus=1"),
  writeLink: nlstar.writeLink(link),
  versus: nlstar.versus(settings, "a"),
  summary: run.summary(),
  step: [...steps(run), ...steps(trees)],
  cell: run.cell(last, 0, 0),
  dialogue: run.dialogue(last, 0, 100),
  drawing: run.drawing(shown, style),
  expression: run.expression("target"),
  extension: run.extension(0, 2),
  forest: trees.forest(lastOfTrees, shown),
  forestTikz: trees.forestTikz(lastOfTrees, layout),
  handoutGraphs: run.handoutGraphs(),
  handout: run.handout([layout], false),
  json: JSON.parse(run.json(true)),
  locate: run.locate(last, shown, 1),
  samples: run.samples(shown),
  table: run.table(last, view, shown),
  tableText: (["latex", "markdown", "csv"] as const).map((format) => run.tableText(last, format)),
  tikz: run.tikz(shown, style, layout),
  tile: run.tile(last, view),
  transitions: run.transitions("target", 0, 7),
  tryWord: run.tryWord("ab<n.n", shown),
  asTeacher: play("teacher", [{ answer: "P" }, "accept", { counterexample: "a" }]),
  asLearner: play("learner", [{ ask: [0, 0] }, "fill", { closed: true }, { guess: "a" }]),
  free: run.free() ?? "done",
};

/** The path and the type of each value inside. */
function fields(path: string, value: unknown): string[] {
  if (value === undefined || value === null) return [];
  if (Array.isArray(value)) return value.flatMap((item) => fields(`${path}[]`, item));
  if (typeof value !== "object") return [`${path} ${typeof value}`];
  return Object.entries(value).flatMap(([key, inner]) => fields(`${path}.${key}`, inner));
}

const all = Object.entries(results).flatMap(([name, result]) => fields(name, result));
console.log([...new Set(all)].sort().join("\n"));
