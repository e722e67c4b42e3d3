import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { repository } from "../../tests/browser/support/server";

export const workloads = readFileSync(join(repository, "tests/cases/bench.jsonl"), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

export const learning = (expression, ...options) => [
  process.env.NLSTAR,
  "learn",
  expression,
  "--format",
  "json",
  ...options,
];

/** What a command prints, as JSON. */
export const json = ([program, ...args], input = "") =>
  JSON.parse(execFileSync(program, args, { input, maxBuffer: 2 ** 30, encoding: "utf8" }));

export const script = (name) => join(repository, "benches/support", name);

/** The least `wall` and `cpu` time of a whole process over several runs, in milliseconds. It ends with 0 or `status`. */
export const timeProcess = (command, runs = 15, status = 0) =>
  json(["python3", script("stopwatch.py"), String(runs), String(status), ...command]);

/** A child's peak starts at its parent's size, so the parent has to be as small as GNU time. */
export function peakBytes(command) {
  const { status, stderr } = spawnSync(process.env.GNU_TIME, ["--format", "%M", ...command], {
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
  });
  expect(status, stderr).toBe(0);
  return 1024 * Number(stderr.trim().split("\n").at(-1));
}
