import { expect, test } from "./support/fixtures";
import { expectStep, open, PAPER, parts } from "./support/playground";

const historyLength = (page) => page.evaluate(() => history.length);

test("a link opens its step and is kept current, without history entries", async ({ page }) => {
  const ui = await open(page, "v=1&e=ab%3Cn.n%2A%3E&step=4");
  await expectStep(ui, 4);
  const entries = await historyLength(page);
  await ui.button("Next").click();
  await expect(page).toHaveURL(/#v=1&e=ab%3Cn.n%2A%3E&step=5$/);
  await ui.expression.fill("a+b");
  await expect(page).toHaveURL(/#v=1&e=a%2Bb$/);
  expect(await historyLength(page)).toBe(entries);
});

test("awkward characters and the view survive a reload", async ({ page }) => {
  const ui = await open(page, "e=a");
  const typed = `'50%' + '&#=' "'" + ε + ⟨n. ж n⟩`;
  await ui.expression.fill(typed);
  await expect(ui.readsAs).toContainText("depth 1");
  await ui.button("Last").click();
  await ui.button("Target").click();
  await ui.tab("Dialogue").click();
  await expect(page).toHaveURL(/tab=dialogue/);
  const sentence = await ui.status.textContent();
  await page.reload();
  await expect(ui.expression).toHaveValue(typed);
  await expect(ui.status).toHaveText(sentence);
  await expect(page.getByRole("figure", { name: "Target" })).toBeVisible();
  await expect(page.getByRole("table", { name: "Dialogue" })).toBeVisible();
});

test("a fragment edited by hand updates the page", async ({ page }) => {
  const ui = await open(page, PAPER);
  await page.evaluate(() => (location.hash = "e=ab<n.n*>&step=3"));
  await expectStep(ui, 3);
  await page.evaluate(() => (location.hash = "e=c+dd&step=last"));
  await expect(ui.expression).toHaveValue("c+dd");
  // Without binders the dead state is drawn too.
  await expect(ui.states).toHaveCount(4);
});

test("Back leaves a chosen example", async ({ page }) => {
  const ui = await open(page, "e=cd");
  await ui.button("Next").click();
  await ui.button("Examples").click();
  await page.getByRole("button", { name: "The paper’s introduction" }).click();
  await expect(ui.readsAs).toContainText("⟨1.");
  const example = await ui.expression.inputValue();
  await page.goBack();
  await expect(ui.expression).toHaveValue("cd");
  await expectStep(ui, 1);
  await page.goForward();
  await expect(ui.expression).toHaveValue(example);
});

for (const fragment of [
  "%",
  "e=%E2%9F",
  `${PAPER}&step=999`,
  `${PAPER}&step=-1`,
  `v=9&${PAPER}`,
  `${PAPER}&show=h9`,
])
  test(`the damaged link #${fragment} opens and says what is wrong`, async ({ page }) => {
    const ui = await open(page, fragment);
    await expect(ui.readsAs).toContainText("a b ⟨1. 1*⟩");
    await expect(ui.alert).toContainText("link");
    await ui.button("Dismiss").click();
    await expect(ui.alert).toHaveCount(0);
  });

test("a link with a faulty expression keeps it for mending", async ({ page }) => {
  await page.goto("./#e=ab<n.n*");
  const ui = parts(page);
  await expect(ui.alert).toBeVisible();
  await ui.expression.press("End");
  await ui.expression.press(">");
  await expect(ui.rowLabels).toHaveText(["ε", "a", "b"]);
});

test("the address changes less often than Safari allows", async ({ page }) => {
  const ui = await open(page, "e=a{60}");
  await page.evaluate(() => {
    const replace = history.replaceState.bind(history);
    window.changes = [];
    history.replaceState = (...args) => (window.changes.push(performance.now()), replace(...args));
  });
  for (let step = 0; step < 60; step++) await page.keyboard.press("ArrowRight");
  await expectStep(ui, 60);
  await expect(page).toHaveURL(/step=60$/);
  const changes = await page.evaluate(() => window.changes);
  expect(changes.length).toBeLessThanOrEqual(2 + (changes.at(-1) - changes[0]) / 300);
});

test("the compact view obeys its keys and links to the full page", async ({ page }) => {
  const ui = await open(page, `${PAPER}&embed=1&panels=automaton&theme=dark&locked=1&step=last`);
  await expect(ui.states).toHaveCount(5);
  await expect(ui.table).toHaveCount(0);
  await expect(ui.expression).not.toBeEditable();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  expect(await page.evaluate(() => document.activeElement.tagName)).toBe("BODY");
  await ui.button("First").click();
  await ui.button("Next").click();
  const link = page.getByRole("link", { name: "Open in playground" });
  await expect(link).toHaveAttribute("href", /e=ab%3Cn.n%2A%3E&step=1/);
  await expect(link).not.toHaveAttribute("href", /embed|locked/);
});

test("autoplay plays, unless motion is unwanted", async ({ page }) => {
  const ui = await open(page, `${PAPER}&embed=1&autoplay=1`);
  await expect(ui.timeline).not.toHaveAttribute("aria-valuenow", "0");
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.reload();
  await expect(ui.table).toBeVisible();
  await expect(ui.button("Play")).toBeVisible();
});
