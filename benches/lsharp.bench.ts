import { readFileSync } from "node:fs";
import { test as offPage } from "@playwright/test";
import { expect, test } from "../tests/browser/support/fixtures";
import { open } from "../tests/browser/support/playground";
import { learningFile, models } from "./support/models";
import { json, script, timeProcess } from "./support/native";
import { installProbe } from "./support/probe";
import { atLeast, atMost, figure, geometricMean, median, ms, table, times } from "./support/report";

const DROPS = 5;

test.skip(!process.env.MODELS, "it needs --models FOLDER");

offPage(
  "L#: resets against AALpy's best learner, and CPU time against its L# with adaptive sequences",
  () => {
    test.setTimeout(0);
    const results = models().map(({ name, path, report }) => {
      const command = learningFile(path, "--learner", "lsharp");
      const peer = json([process.env.AALPY_PYTHON, script("exact_peer.py")], JSON.stringify(report));
      const { membership, symbols } = json(command).queries;
      const own = { resets: membership, symbols, cpu: timeProcess(command, 3).cpu };
      return { name, states: report.automaton.states.length, own, peer };
    });
    const ratio = ({ own, peer }, what) => peer[what] / own[what];
    table(
      results.map((result) => ({
        model: result.name,
        states: result.states,
        nlstar: result.own.resets,
        AALpy: `${result.peer.resets} (${result.peer.learner})`,
        "fewer resets": times(ratio(result, "resets")),
        "more symbols": times(1 / ratio(result, "symbols")),
        "CPU time": `${ms(result.own.cpu)} against ${ms(result.peer.cpu)}`,
        faster: times(ratio(result, "cpu")),
      })),
    );
    const mean = (what) => geometricMean(results.map((result) => ratio(result, what)));
    console.log(`Times more symbols, in the geometric mean: ${figure(1 / mean("symbols"))}`);
    atLeast("Times fewer resets, in the geometric mean", mean("resets"), 1.25);
    const hardest = results.reduce((one, other) => (one.peer.resets > other.peer.resets ? one : other));
    atLeast(`Times faster on ${hardest.name}`, ratio(hardest, "cpu"), 100);
  },
);

/** Runs in the page: the time from dropping a file to the frame that shows its first step. */
async function drop(text) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], "model.dot"));
  const event = new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true });
  const { start, shown } = await window.probe.respond(() =>
    document.querySelector(".source").dispatchEvent(event),
  );
  return shown - start;
}

test("L# on the page: from dropping each of the two largest models to its first step", async ({ page }) => {
  test.setTimeout(0);
  await page.addInitScript(installProbe);
  for (const { name, path } of models().slice(-2)) {
    const waits = [];
    for (let repeat = 0; repeat < DROPS; repeat++) {
      await page.goto("about:blank");
      const ui = await open(page, "e=a&learner=lsharp&step=last");
      await expect(ui.states.first()).toBeVisible();
      waits.push(await page.evaluate(drop, readFileSync(path, "utf8")));
      await expect(ui.readsAs).toContainText("Mealy machine");
      await expect(ui.status).toContainText("basis");
    }
    atMost(`${name}, the median`, median(waits), 1000, ms);
  }
});
