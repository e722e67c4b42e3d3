import { expect, test } from "../tests/browser/support/fixtures";
import { open, suffix } from "../tests/browser/support/playground";
import { learning, timeProcess } from "./support/native";
import { installProbe } from "./support/probe";
import { atMost, ms, table, times } from "./support/report";

const VISITS = 5;
const REPEATS = 6;

test("WebAssembly: suffix-10 in the page's worker, trace on, against the command line's whole process", async ({
  browser,
  baseURL,
}) => {
  const [first, later] = [[], []];
  for (let visit = 0; visit < VISITS; visit++) {
    // A new context has compiled nothing yet.
    const page = await browser.newPage({ baseURL });
    await page.addInitScript(installProbe);
    await open(page);
    // Graphviz loads after the first table, and would take its share of the machine.
    await page.getByRole("button", { name: "Last" }).click();
    await expect(page.locator(".node.state").first()).toBeVisible();
    for (let seed = 0; seed < REPEATS; seed++) {
      // The seed changes nothing in this run, but the page has to learn again.
      const spent = await page.evaluate(
        async (hash) => {
          window.probe.learned = undefined;
          await window.probe.respond(() => (location.hash = hash));
          return window.probe.learned.end - window.probe.learned.start;
        },
        `e=${encodeURIComponent(suffix(10))}&seed=${seed}`,
      );
      (seed ? later : first).push(spent);
    }
    await page.close();
  }
  // On a quiet machine this is the wall time too. On a busy one the wall time would flatter the ratio.
  const native = timeProcess(learning(suffix(10))).cpu;
  const best = { native, "wasm, a visit's first": Math.min(...first), "wasm, later": Math.min(...later) };
  table(Object.entries(best).map(([run, spent]) => ({ run, time: ms(spent), ratio: times(spent / native) })));
  atMost("a visit's first run", Math.min(...first) / native, 2);
  atMost("later runs", Math.min(...later) / native, 2);
});
