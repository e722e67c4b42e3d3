// A newcomer's first minute, and what the page explains on the way.
import { expect, test } from "./support/fixtures";
import { open, PAPER, suffix } from "./support/playground";

for (const width of [1280, 390])
  test(`at ${width} px a newcomer is told the game, and offered the first lesson`, async ({ page }) => {
    await page.setViewportSize({ width, height: 720 });
    const ui = await open(page);
    const welcome = page.locator(".welcome:visible");
    await expect(welcome).toBeInViewport({ ratio: 1 });
    await expect(welcome).toContainText(/teacher.*learner.*two kinds of question.*session.*⟪ \(typed <\)/);
    await ui.button("Start the first lesson").click();
    await expect(page).toHaveURL(/lesson=closed/);
    await expect(ui.button("Ask for every empty cell")).toBeVisible();
  });

test("each term and sign is explained where it stands, and in Help", async ({ page }) => {
  const ui = await open(page, `${PAPER}&step=8`);
  const meanings = {
    S: "above the line",
    "S·A": "one more symbol",
    E: "columns",
    α: "Any one symbol",
    "≐": "same depth",
    closed: "a state to lead to",
    consistent: "only one arrow",
    bound: "open at once",
  };
  for (const [term, meaning] of Object.entries(meanings)) {
    const word = page.locator(`[data-term="${term}"]`).first();
    await expect(async () => {
      await page.mouse.move(0, 0);
      await word.hover();
      await expect(page.getByRole("tooltip")).toContainText(meaning, { timeout: 1000 });
    }).toPass();
    await expect(page.getByRole("tooltip")).toBeInViewport({ ratio: 1 });
  }
  await page.keyboard.press("Escape");
  await expect(page.getByRole("tooltip")).toHaveCount(0);
  await ui.button("Help").click();
  await expect(page.getByRole("dialog")).toContainText("as a login makes a session");
});

test("once asked why, the page gives each step's reason", async ({ page }) => {
  const ui = await open(page, `${PAPER}&step=5`);
  await ui.button("Why?").click();
  for (const reason of [
    "The prefixes are",
    "another depth",
    "its extensions add",
    "two arrows for one symbol",
  ]) {
    await expect(page.locator(".why")).toContainText(reason);
    for (const text of [ui.status, page.locator(".why p")]) await expect(text).toBeInViewport({ ratio: 1 });
    await ui.button("Next").click();
  }
});

test("a run without binders speaks of none", async ({ page }) => {
  for (const link of ["step=0", "step=4", "step=last&tab=word&word=ab", "step=last&learner=ttt"]) {
    await page.goto("about:blank");
    const ui = await open(page, `e=ab*&prefix=0&${link}`);
    await ui.button("Why?").click();
    await expect(page.locator(".waiting.late")).toHaveCount(0);
    await expect(page.locator("body")).not.toContainText(/depth|bound|binder|⊥|⟪|name held/i);
  }
});

test("without binders a dead state is drawn until it is turned off", async ({ page }) => {
  const ui = await open(page, "e=ab*&step=last");
  await expect(ui.states).toHaveCount(3);
  await ui.button("Dead states").click();
  await expect(ui.states).toHaveCount(2);
  await expect(page).toHaveURL(/dead=0/);
});

test("two alike rows and their extensions are marked apart, and all in view", async ({ page }) => {
  for (const link of [`${PAPER}&step=8`, `e=${suffix(5)}&step=20`]) {
    await page.goto("about:blank");
    const ui = await open(page, link);
    while (!(await ui.status.textContent()).startsWith("Not consistent")) {
      const sentence = await ui.status.textContent();
      await ui.button("Previous").click();
      await expect(ui.status).not.toHaveText(sentence);
    }
    await expect(ui.table.locator("tr.witness:not(.extension)")).toHaveCount(2);
    await expect(ui.table.locator("tr.extension")).toHaveCount(2);
    const cells = page.getByRole("group", { name: "Cells" });
    for (const top of [0, 1e6]) {
      await cells.evaluate((box, top) => (box.scrollTop = top), top);
      for (const row of await ui.table.locator("tr.witness th").all())
        await expect(row).toBeInViewport({ ratio: 0.9 });
    }
  }
});

test("pointing at an arrow marks the row that it comes from", async ({ page }) => {
  const ui = await open(page, `${PAPER}&step=last`);
  await ui.figure.locator(".edge text", { hasText: /^1$/ }).hover();
  await expect(ui.table.locator("tr.arrow th")).toHaveText([/^a ?b ?⟪1\. ?1$/]);
  await expect(ui.table.locator("tr.arrow th")).toBeInViewport({ ratio: 0.9 });
});

test("the gallery is grouped, from first steps to research", async ({ page }) => {
  const ui = await open(page);
  await ui.button("Examples").click();
  const groups = page.getByRole("list", { name: "Examples" }).getByRole("heading");
  await expect(groups.first()).toHaveText("First steps");
  await expect(groups.last()).toHaveText("Research");
});

test("between conjectures, pointing at a row lights the rows with its badge", async ({ page }) => {
  const ui = await open(page, `${PAPER}&step=5`);
  await ui.row("ab").getByRole("rowheader").hover();
  await expect(ui.table.locator("tr.lit .badge")).toHaveText(["q0", "q0", "q0"]);
});
