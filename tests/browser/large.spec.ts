import { expect, test } from "./support/fixtures";
import { open, suffix } from "./support/playground";

test("a long table and a long dialogue render only what is visible", async ({ page }) => {
  const ui = await open(page, `e=${suffix(8)}&step=last&tab=dialogue`);
  const total = Number(await ui.table.getAttribute("aria-rowcount"));
  expect(total).toBeGreaterThan(1500);
  expect(await ui.table.getByRole("row").count()).toBeLessThan(60);
  await page
    .getByRole("group", { name: "Cells" })
    .evaluate((cells) => (cells.scrollTop = cells.scrollHeight));
  await expect(ui.table.locator(`[aria-rowindex="${total}"]`)).toBeInViewport();

  const dialogue = page.getByRole("table", { name: "Dialogue" });
  const exchanges = await dialogue.getAttribute("aria-rowcount");
  await expect(dialogue.locator(`[aria-rowindex="${exchanges}"]`)).toBeInViewport();
  expect(await dialogue.getByRole("row").count()).toBeLessThan(60);
});

test("a wide table renders only its visible columns, and the keyboard reaches its far corner", async ({
  page,
}) => {
  const ui = await open(page, "e=a{80}&step=last");
  const [rows, columns] = await Promise.all(
    ["row", "col"].map((axis) => ui.table.getAttribute(`aria-${axis}count`)),
  );
  expect(Number(columns)).toBeGreaterThan(60);
  expect(await ui.table.getByRole("columnheader").count()).toBeLessThan(25);
  await page.getByRole("group", { name: "Cells" }).press("Control+End");
  const corner = ui.table.locator(`[aria-rowindex="${rows}"] [aria-colindex="${columns - 1}"]`);
  await expect(corner).toHaveAttribute("data-cursor");
  await corner.click({ trial: true });
  await expect(corner).toBeInViewport({ ratio: 0.9 });
});

test("a large automaton is drawn around a state chosen from its transition table", async ({ page }) => {
  const ui = await open(page, `e=${suffix(8)}&step=last`);
  await expect(page.getByText(/^\d+ of 516 states/)).toBeVisible();
  const transitions = page.getByRole("table", { name: /^Transitions/ });
  await expect(transitions).toHaveAttribute("aria-rowcount", "517");
  await page.locator(".transitions").evaluate((list) => (list.scrollTop = list.scrollHeight));
  await transitions.getByRole("button", { name: /^q ?515/ }).click();
  await expect(ui.figure.locator('[data-state="515"]')).toBeVisible();
  expect(await ui.states.count()).toBeLessThan(50);
  await expect(page).toHaveURL(/focus=515/);
});

test("Graphviz is fetched only after the first table is there", async ({ page }) => {
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      constructor(address, options) {
        super(address, options);
        if (options.name === "layout") window.tableCameFirst ??= document.querySelector("tbody tr") !== null;
      }
    };
  });
  const ui = await open(page, "e=ab&step=last");
  await expect(ui.states).toHaveCount(3);
  expect(await page.evaluate(() => window.tableCameFirst)).toBe(true);
});
