import { readdirSync } from "node:fs";
import { join } from "node:path";
import { json } from "./native";

const folder = process.env.MODELS;

/** Learns a file. `report` below is what this prints. */
export const learningFile = (path, ...options) => [
  process.env.NLSTAR,
  "learn",
  "--file",
  path,
  "--format",
  "json",
  ...options,
];

/** The Mealy machines in the folder of `scripts/bench --models`, smallest first. They are not ours to keep. */
export const models = () =>
  (folder ? readdirSync(folder) : [])
    .filter((file) => file.endsWith(".dot"))
    .map((file) => ({ name: file.replace(/\.dot$/, ""), path: join(folder, file) }))
    .map((model) => ({ ...model, report: json(learningFile(model.path, "--learner", "ttt")) }))
    .filter(({ report }) => report.kind === "mealy")
    .sort((a, b) => a.report.automaton.states.length - b.report.automaton.states.length);
