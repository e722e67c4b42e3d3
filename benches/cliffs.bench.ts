import { test } from "@playwright/test";
import { json, learning, timeProcess } from "./support/native";
import { atMost, ms, table, times } from "./support/report";

const LANGUAGES = ["(a+b)*a(a+b){11}", "(ab){200}", "(ab){1000}"];
const MODES = [["--no-prefix"], ["--no-prefix", "--deduce"], [], ["--deduce"]];
const REFUSED = 3;

const learners = () => [
  ...new Set(json([process.env.NLSTAR, "compare", "a", "--format", "json"]).rows.map((row) => row.learner)),
];

for (const language of LANGUAGES)
  test(`No cliffs: CPU time on ${language}, against nlstar --no-prefix`, () => {
    test.setTimeout(0);
    const base = timeProcess(learning(language, "--no-prefix"), 3).cpu;
    console.log(`nlstar --no-prefix takes ${ms(base)}\n`);
    const runs = base < 200 ? 3 : 1;
    const results = learners().map((learner) => ({
      learner,
      cells: MODES.map((mode) =>
        timeProcess(learning(language, "--learner", learner, ...mode), runs, REFUSED),
      ),
    }));
    const cell = ({ cpu, status }) => times(cpu / base) + (status === REFUSED ? ", refused" : "");
    table(
      results.map(({ learner, cells }) => ({
        learner,
        ...Object.fromEntries(MODES.map((mode, place) => [mode.join(" ") || "defaults", cell(cells[place])])),
      })),
    );
    for (const { learner, cells } of results)
      atMost(learner, Math.max(...cells.map(({ cpu }) => cpu / base)), 20);
  });
