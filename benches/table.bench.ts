import { expect, test } from "../tests/browser/support/fixtures";
import { open, suffix } from "../tests/browser/support/playground";
import { installProbe } from "./support/probe";
import { atMost, median, ms, table } from "./support/report";

const REPEATS = 40;

const click = (button) => window.probe.respond(() => button.click());
const notch = (cells, pixels) => window.probe.respond(() => (cells.scrollTop += pixels));
const jump = (cells, share) =>
  window.probe.respond(() => (cells.scrollTop = share * (cells.scrollHeight - cells.clientHeight)));

const ACTS = {
  "a step": ({ previous, next }, repeat) => (repeat % 20 < 10 ? previous : next).evaluate(click),
  "a notch of the wheel": ({ cells }, repeat) => cells.evaluate(notch, repeat % 12 < 6 ? 100 : -100),
  "a jump of the scroll bar": ({ cells }, repeat) => cells.evaluate(jump, (repeat * 0.37) % 1),
};

test("A table of over 10,000 rows: from a step or a scroll to the painted result", async ({ page }) => {
  await page.addInitScript(installProbe);
  const ui = await open(page, `e=${suffix(11)}&step=last`);
  await expect(ui.states.first()).toBeVisible();
  expect(Number(await ui.table.getAttribute("aria-rowcount"))).toBeGreaterThan(10_000);
  // Looking an element up by its role is a long task itself, so it is done once.
  const controls = [ui.button("Previous"), ui.button("Next"), page.getByRole("group", { name: "Cells" })];
  const [previous, next, cells] = await Promise.all(controls.map((control) => control.elementHandle()));

  const measured = [];
  for (const [name, act] of Object.entries(ACTS)) {
    const waits = [];
    for (let repeat = 0; repeat < REPEATS; repeat++) {
      const { start, shown } = await act({ previous, next, cells }, repeat);
      waits.push(shown - start);
    }
    measured.push([name, waits]);
  }
  table(measured.map(([act, waits]) => ({ act, median: ms(median(waits)), worst: ms(Math.max(...waits)) })));
  for (const [act, waits] of measured) atMost(act, median(waits), 100, ms);
});
