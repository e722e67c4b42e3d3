import { expect, test } from "../tests/browser/support/fixtures";
import { open, suffix } from "../tests/browser/support/playground";
import { learning, timeProcess } from "./support/native";
import { installProbe, retype } from "./support/probe";
import { atMost, median, ms, table, times } from "./support/report";

const VISITS = 7;
const LATER = 5;
/** Less than it takes to type suffix-10. Meanwhile Graphviz loads and the core warms up. */
const TYPING_MS = 2000;

const spent = (page) => page.evaluate(() => window.probe.learned.end - window.probe.learned.start);

test("WebAssembly: suffix-10 in the page's worker, trace on, against the command line's whole process", async ({
  browser,
  baseURL,
}) => {
  // A new context has compiled nothing yet.
  const newVisit = async (link) => {
    const page = await browser.newPage({ baseURL });
    await page.addInitScript(installProbe);
    return { page, ui: await open(page, link) };
  };
  const runs = { native: [], "a visit's first": [], later: [], "opened by its link": [] };
  for (let visit = 0; visit < VISITS; visit++) {
    const direct = await newVisit(`e=${suffix(10)}`);
    runs["opened by its link"].push(await spent(direct.page));
    await direct.page.close();

    const { page, ui } = await newVisit("");
    await page.waitForTimeout(TYPING_MS);
    for (let repeat = 0; repeat <= LATER; repeat++) {
      // The spaces change nothing in the run, but the page has to learn again.
      await retype(ui.expression, suffix(10) + " ".repeat(repeat));
      runs[repeat ? "later" : "a visit's first"].push(await spent(page));
      // The two take turns, so that a change in the machine's speed meets both. On a quiet machine the CPU time is
      // the wall time too. On a busy one the wall time would flatter the ratio.
      runs.native.push(timeProcess(learning(suffix(10)), 1).cpu);
    }
    await expect(ui.timeline).toHaveAttribute("aria-valuemax", "4103");
    await page.close();
  }
  const ratio = (run) => median(runs[run]) / median(runs.native);
  table(
    Object.entries(runs).map(([run, all]) => ({
      run,
      best: ms(Math.min(...all)),
      median: ms(median(all)),
      ratio: times(ratio(run)),
    })),
  );
  atMost("typed, as a visit's first large run", ratio("a visit's first"), 2);
  atMost("typed, later", ratio("later"), 2);
  atMost("opened by its link", ratio("opened by its link"), 2);
  console.log("        A link's run comes before the browser has compiled and optimised the core.");
});
