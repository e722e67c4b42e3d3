import { expect, test } from "./support/fixtures";
import { expectStep, open, PAPER } from "./support/playground";

test("opens on the paper's example, at its first table", async ({ page }) => {
  const ui = await open(page);
  await expect(ui.readsAs).toContainText("a b ⟨1. 1*⟩");
  await expect(ui.rowLabels).toHaveText(["ε", "a", "b"]);
  await expect(page.getByText("No hypothesis yet")).toBeVisible();
});

test("a typed expression is learnt, down to its seven states", async ({ page }) => {
  const ui = await open(page, "e=a");
  await ui.expression.fill("ab<n. n*>");
  await expect(ui.rowLabels).toHaveText(["ε", "a", "b"]);
  await ui.button("Last").click();
  await expect(ui.counts).toHaveText("49 membership · 2 equivalence");
  await expect(ui.table.getByRole("columnheader")).toHaveText(["depth", "row", "ε", "⟪", "a", "state"]);
  await expect(ui.states).toHaveCount(5);
  await ui.button("Dead states").click();
  await expect(ui.states).toHaveCount(7);
  await ui.button("H1").click();
  await expect(ui.states).toHaveCount(2);
  await ui.button("Target").click();
  await expect(page.getByRole("figure", { name: "Target" }).locator(".state")).toHaveCount(7);
});

test("steps both ways through the same sentences, and nothing moves", async ({ page }) => {
  const ui = await open(page, PAPER);
  await page.evaluate(() => document.fonts.ready);
  const last = Number(await ui.timeline.getAttribute("aria-valuemax"));
  const fixed = [ui.button("Next"), ui.timeline, page.getByRole("region", { name: "Observations" })];
  const boxes = () =>
    Promise.all(fixed.map(async (part) => Object.values(await part.boundingBox()).map(Math.round)));
  const before = await boxes();
  const sentences = [await ui.status.textContent()];
  for (let step = 1; step <= last; step++) {
    await ui.button("Next").click();
    await expect(ui.status).not.toHaveText(sentences.at(-1));
    sentences.push(await ui.status.textContent());
    expect(await boxes()).toEqual(before);
  }
  for (const sentence of sentences.toReversed().slice(1)) {
    await ui.button("Previous").click();
    await expect(ui.status).toHaveText(sentence);
  }
  await expectStep(ui, 0);
});

test("plays to the end and stops there", async ({ page }) => {
  const ui = await open(page, PAPER);
  await page.getByLabel("Speed").selectOption("16");
  await ui.button("Play").click();
  await expect(ui.counts).toHaveText("49 membership · 2 equivalence");
  await expect(ui.button("Play")).toBeVisible();
  await expectStep(ui, await ui.timeline.getAttribute("aria-valuemax"));
});

test("the timeline can be dragged", async ({ page }) => {
  const ui = await open(page, PAPER);
  const { x, y, width, height } = await ui.timeline.boundingBox();
  await page.mouse.move(x + 20, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width + 40, y + 200, { steps: 8 });
  await page.mouse.up();
  await expect(ui.counts).toHaveText("49 membership · 2 equivalence");
});

test("rows and states light each other, and a cell explains itself", async ({ page }) => {
  const ui = await open(page, `${PAPER}&step=last`);
  await expect(ui.states).toHaveCount(5);
  const badge = await ui.row("ab").locator(".badge").textContent();
  await ui.row("ab").getByRole("rowheader").hover();
  await expect(ui.figure.locator(".state.lit")).toHaveText(badge);
  await ui.states.first().hover();
  await expect(ui.table.locator("tr.lit").getByRole("rowheader")).toHaveText(["ε"]);
  await ui.row("a").locator(".cell").last().hover();
  await expect(page.locator(".explanation .math").first()).toBeVisible();
  await expect(page.locator(".explanation")).toContainText("aa");
});

test("a counterexample is traced through the hypothesis that it refutes", async ({ page }) => {
  const ui = await open(page, PAPER);
  await ui.timeline.press("PageDown");
  await expect(page.getByText("The learner now believes")).toBeVisible();
  await ui.button("Next").click();
  await expect(ui.status).toContainText("ab⟪1.⟫");
  await expect(ui.figure.locator(".edge.taken")).toHaveCount(2);
  await expect(page.getByText("wrongly rejected")).toBeVisible();
  await ui.tab("Dialogue").click();
  await expect(page.getByRole("table", { name: "Dialogue" }).getByRole("row").last()).toContainText("ab⟪1.⟫");
});

test("a drawing zooms, pans and fits again", async ({ page }) => {
  const ui = await open(page, `${PAPER}&step=last`);
  const place = () => ui.states.first().boundingBox();
  const fitted = await place();
  await ui.button("Zoom in").click();
  await expect.poll(async () => (await place()).width).toBeGreaterThan(fitted.width * 1.3);
  const zoomed = await place();
  await ui.figure.hover({ position: { x: 100, y: 10 } });
  await page.mouse.down();
  await ui.figure.hover({ position: { x: 160, y: 10 } });
  await page.mouse.up();
  expect((await place()).x - zoomed.x).toBeCloseTo(60, 0);
  await ui.button("Fit").click();
  await expect.poll(place).toEqual(fitted);
});

test("a tree learner shows its trees and its binary search", async ({ page }) => {
  const ui = await open(page, `${PAPER}&learner=tree`);
  await expect(ui.table).toHaveCount(0);
  const search = page.getByRole("group", { name: "Binary search" });
  while (!/search|cut/i.test(await ui.status.textContent())) {
    const sentence = await ui.status.textContent();
    await ui.button("Next").click();
    await expect(ui.status).not.toHaveText(sentence);
  }
  await expect(search.locator(".suspect").first()).toBeVisible();
  await ui.button("Last").click();
  await expect(page.getByRole("figure", { name: "Discrimination trees" }).locator(".leaf")).toHaveCount(7);
});

test("deduced cells look different and say what settles them", async ({ page }) => {
  const ui = await open(page, PAPER);
  await ui.button("Options").click();
  await page.getByLabel("Deduction").check();
  await expect(ui.counts).toContainText("deduced");
  await page.keyboard.press("Escape");
  await ui.button("Last").click();
  await ui.row("ba").locator(".deduced").first().hover();
  await expect(page.locator(".explanation")).toContainText("without asking");
});

test("the lit line of the pseudo-code is in view, for a tree learner too", async ({ page }) => {
  await open(page, `${PAPER}&learner=ttt&step=last`);
  await expect(page.locator(".leaf")).toHaveCount(7);
  await expect(page.locator(".algorithm [aria-current]")).toBeInViewport({ ratio: 0.9 });
});

test("a refuted hypothesis is no longer believed", async ({ page }) => {
  await open(page, `${PAPER}&step=8&show=h1`);
  await expect(page.getByText("The learner believed")).toBeVisible();
});

test("no line of a sentence starts with the stop after a word", async ({ page }) => {
  const ui = await open(page, "e=(ab)*&learner=lsharp&step=6");
  await expect(ui.status).toContainText(/q\d[.,]/);
  const starts = await ui.status.locator(".prose").evaluate((prose) => {
    const texts = document.createTreeWalker(prose, NodeFilter.SHOW_TEXT);
    const stops = [];
    while (texts.nextNode()) if (/^[.,]/.test(texts.currentNode.data)) stops.push(texts.currentNode);
    const range = document.createRange();
    return Array.from({ length: 200 }, (_, more) => {
      prose.style = `display: block; width: ${150 + more}px`;
      return stops.map((stop) => {
        range.setStart(stop, 0);
        range.setEnd(stop, 1);
        return range.getBoundingClientRect().x - prose.getBoundingClientRect().x;
      });
    }).flat();
  });
  expect(starts.length).toBeGreaterThan(0);
  expect(Math.min(...starts)).toBeGreaterThan(1);
});
