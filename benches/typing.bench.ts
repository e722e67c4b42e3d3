import { expect, test } from "../tests/browser/support/fixtures";
import { open } from "../tests/browser/support/playground";
import { installProbe, retype } from "./support/probe";
import { atMost, figure, median, ms, table } from "./support/report";

const FRAME_MS = 1000 / 60;
const REPEATS = 7;

test("Typing: from the end of the debounce to the painted table, in frames at 60 Hz", async ({ page }) => {
  await page.addInitScript(installProbe);
  const ui = await open(page);
  const examples = page.getByRole("list", { name: "Examples" }).getByRole("button");
  await ui.button("Examples").click();
  await expect(examples.first()).toBeVisible();
  const titles = await examples.locator("strong").allTextContents();
  await page.keyboard.press("Escape");

  const results = [];
  for (const [place, title] of titles.entries()) {
    // Choosing the example also sets its options.
    await ui.button("Examples").click();
    await examples.nth(place).click();
    await expect(examples).toHaveCount(0);
    // Nobody types a machine's file, and a JavaScript function has another field.
    const text = (await ui.expression.isVisible()) ? await ui.expression.inputValue() : "";
    if (!text || text.startsWith("digraph")) continue;
    const waits = [];
    for (let repeat = 0; repeat < REPEATS; repeat++) {
      // No example has this letter, so the table is sure to change.
      await retype(ui.expression, "z");
      waits.push(await retype(ui.expression, text));
    }
    results.push({ title, wait: median(waits), worst: Math.max(...waits) });
  }
  table(
    results.map(({ title, wait, worst }) => ({
      example: title,
      median: ms(wait),
      frames: figure(wait / FRAME_MS),
      worst: ms(worst),
    })),
  );
  const slowest = Math.max(...results.map(({ wait }) => wait));
  atMost("the slowest example", slowest / FRAME_MS, 2, (frames) => `${figure(frames)} frames`);
});
