import { writeFile } from "node:fs/promises";
import { expect, test } from "../tests/browser/support/fixtures";
import { open, PAPER, suffix } from "../tests/browser/support/playground";
import { installProbe } from "./support/probe";
import { atMost, median, ms, table } from "./support/report";

const REPEATS = 20;
const CATEGORIES = [
  "devtools.timeline",
  "disabled-by-default-devtools.timeline",
  "disabled-by-default-v8.cpu_profiler",
];

/** The median wait, and the main thread's mean CPU time, which holds still on a busy machine. */
async function respond(devtools, act) {
  const busy = async () =>
    (await devtools.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration").value;
  const before = await busy();
  const waits = [];
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    const { start, shown } = await act(repeat);
    waits.push(shown - start);
  }
  return { wait: median(waits), cpu: (1000 * ((await busy()) - before)) / REPEATS };
}

/** Steps back from the end and forward again, then scrolls by notches of the wheel, and by jumps of the bar. */
async function exercise(devtools, [previous, next, cells]) {
  const click = (button) => window.probe.respond(() => button.click());
  const jump = (cells, share) =>
    window.probe.respond(() => (cells.scrollTop = share * (cells.scrollHeight - cells.clientHeight)));
  const notch = (cells, pixels) => window.probe.respond(() => (cells.scrollTop += pixels));
  return {
    step: await respond(devtools, (repeat) => (repeat < REPEATS / 2 ? previous : next).evaluate(click)),
    wheel: await respond(devtools, (repeat) => cells.evaluate(notch, repeat % 4 < 2 ? 100 : -100)),
    jump: await respond(devtools, (repeat) => cells.evaluate(jump, (repeat * 0.37) % 1)),
  };
}

/** The longest task of the page's main thread, by the clock and in the thread's own CPU time. */
function longestTask(trace) {
  const events = JSON.parse(trace).traceEvents;
  const thread = ({ pid, tid }) => `${pid}:${tid}`;
  const main = new Set(events.filter(({ args }) => args?.name === "CrRendererMain").map(thread));
  const tasks = events.filter((event) => event.name === "RunTask" && event.dur && main.has(thread(event)));
  // Starting the profiler is the tracer's own work.
  const started = events.find(({ name }) => name === "TimeStamp").ts;
  const own = tasks.filter(({ ts }) => ts > started);
  expect(own.length).toBeGreaterThan(0);
  const longest = (key) => own.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000;
  return { task: longest("dur"), taskCpu: longest("tdur") };
}

test("A large table: from a step or a scroll to the painted result, at the end of the run", async ({
  page,
  browser,
}, info) => {
  await page.addInitScript(installProbe);
  const results = [];
  for (const [name, link] of [
    ["paper", PAPER],
    ["suffix-11", `e=${suffix(11)}`],
  ]) {
    await page.goto("about:blank");
    const ui = await open(page, `${link}&step=last`);
    await expect(ui.states.first()).toBeVisible();
    // Looking an element up by its role is a long task itself, so it is done once.
    const controls = await Promise.all(
      [ui.button("Previous"), ui.button("Next"), page.getByRole("group", { name: "Cells" })].map((control) =>
        control.elementHandle(),
      ),
    );
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
    const waits = await exercise(devtools, controls);
    // Tracing slows the page, so it gets a round of its own.
    await browser.startTracing(page, { categories: CATEGORIES });
    await page.evaluate(() => console.timeStamp("started"));
    await exercise(devtools, controls);
    const trace = await browser.stopTracing();
    await writeFile(`${info.project.outputDir}/${name}.trace.json`, trace);
    results.push({ name, ...waits, ...longestTask(trace) });
  }
  const both = (wall, cpu) => `${ms(wall)} (${ms(cpu)})`;
  table(
    results.map(({ name, step, wheel, jump, task, taskCpu }) => ({
      workload: name,
      "step (CPU)": both(step.wait, step.cpu),
      "wheel (CPU)": both(wheel.wait, wheel.cpu),
      "jump (CPU)": both(jump.wait, jump.cpu),
      "longest task (CPU)": both(task, taskCpu),
    })),
  );
  const [small, large] = results;
  atMost("a step", large.step.wait / small.step.wait, 2);
  atMost("a notch of the wheel", large.wheel.wait / small.wheel.wait, 2);
  atMost("a jump of the scroll bar", large.jump.wait / small.jump.wait, 2);
  atMost("the longest task", large.task, 50, ms);
  console.log("\nThe profiles, for the Performance panel of DevTools, are target/bench/*.trace.json.");
});
