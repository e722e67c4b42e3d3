import { writeFile } from "node:fs/promises";
import { expect, test } from "../tests/browser/support/fixtures";
import { open, PAPER, suffix } from "../tests/browser/support/playground";
import { installProbe } from "./support/probe";
import { atMost, median, ms, table } from "./support/report";

const REPEATS = 56;
const CATEGORIES = ["devtools.timeline", "disabled-by-default-devtools.timeline"];

const click = (button) => window.probe.respond(() => button.click());
const notch = (cells, pixels) => window.probe.respond(() => (cells.scrollTop += pixels));
const jump = (cells, share) =>
  window.probe.respond(() => (cells.scrollTop = share * (cells.scrollHeight - cells.clientHeight)));

/** Steps back and forth, within the length of the small run; notches of the wheel, up and down; jumps of the scroll bar. */
const ACTS = {
  step: ({ previous, next }, repeat) => (repeat % 20 < 10 ? previous : next).evaluate(click),
  wheel: ({ cells }, repeat) => cells.evaluate(notch, repeat % 12 < 6 ? 100 : -100),
  jump: ({ cells }, repeat) => cells.evaluate(jump, (repeat * 0.37) % 1),
};

async function visit(page, name, link) {
  await page.addInitScript(installProbe);
  const ui = await open(page, `${link}&step=last`);
  await expect(ui.states.first()).toBeVisible();
  // Looking an element up by its role is a long task itself, so it is done once.
  const [previous, next, cells] = await Promise.all(
    [ui.button("Previous"), ui.button("Next"), page.getByRole("group", { name: "Cells" })].map((control) =>
      control.elementHandle(),
    ),
  );
  return { name, page, previous, next, cells };
}

/** Each page's median wait. They take turns, so that a change in the machine's speed meets both. */
async function waits(visits, act) {
  const all = visits.map(() => []);
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    for (const [place, visit] of visits.entries()) {
      const { start, shown } = await act(visit, repeat);
      all[place].push(shown - start);
    }
  }
  return all.map(median);
}

/** The longest task of a page's main thread, by the clock and in the thread's own CPU time. */
function longestTask(trace) {
  const events = JSON.parse(trace).traceEvents;
  // Starting the trace is the tracer's own work.
  const { ts, pid, tid } = events.find(({ name }) => name === "TimeStamp");
  const tasks = events.filter(
    (event) => event.name === "RunTask" && event.pid === pid && event.tid === tid && event.ts > ts,
  );
  expect(tasks.length).toBeGreaterThan(REPEATS);
  return ["dur", "tdur"].map((key) => tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000);
}

test("A large table: from a step or a scroll to the painted result, at the end of the run", async ({
  browser,
  baseURL,
  viewport,
}, info) => {
  const visits = [
    await visit(await browser.newPage({ baseURL, viewport }), "paper", PAPER),
    await visit(await browser.newPage({ baseURL, viewport }), "suffix-11", `e=${suffix(11)}`),
  ];
  const measured = {};
  for (const [name, act] of Object.entries(ACTS)) measured[name] = await waits(visits, act);

  // Tracing slows the page, so it gets a round of its own.
  const { page } = visits[1];
  await browser.startTracing(page, { categories: CATEGORIES });
  await page.evaluate(() => console.timeStamp("started"));
  for (const act of Object.values(ACTS)) await waits([visits[1]], act);
  const trace = await browser.stopTracing();
  await writeFile(`${info.project.outputDir}/table.trace.json`, trace);
  for (const { page } of visits) await page.close();

  table(
    visits.map(({ name }, place) => ({
      workload: name,
      ...Object.fromEntries(Object.entries(measured).map(([act, both]) => [act, ms(both[place])])),
    })),
  );
  const ratio = ([small, large]) => large / small;
  atMost("a step", ratio(measured.step), 2);
  atMost("a notch of the wheel", ratio(measured.wheel), 2);
  atMost("a jump of the scroll bar", ratio(measured.jump), 2);
  const [task, cpu] = longestTask(trace);
  atMost(`the longest task in suffix-11 (of CPU time, ${ms(cpu)})`, task, 50, ms);
  console.log("\nThe trace, for the Performance panel of DevTools, is target/bench/table.trace.json.");
});
