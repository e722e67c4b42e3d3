import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { demo, gap, inside, snippet, test } from "./support/embed";
import { expect } from "./support/fixtures";
import { expectStep, open, PAPER, parts } from "./support/playground";
import { repository } from "./support/server";
import { HOSTILE, HOSTILE_LETTERS, PAPER_END } from "./support/site";

async function expectFitted(page) {
  const slack = () =>
    inside(page)
      .locator("html")
      .evaluate((html) => [
        html.scrollWidth - innerWidth,
        Math.abs(Math.ceil(document.getElementById("app").getBoundingClientRect().height) - innerHeight),
      ]);
  await expect.poll(slack).toEqual([0, 0]);
}

test("<nlstar-demo> fits its content from 320 to 1200 px", async ({ page, host }) => {
  await host(`<style>body { margin: 0 }</style>${demo('expression="ab<n.n*>" step="last"')}`);
  await expect(parts(inside(page)).states).toHaveCount(5);
  const heights = [];
  for (const width of [1200, 320, 700]) {
    await page.setViewportSize({ width, height: 1200 });
    await expect
      .poll(() =>
        inside(page)
          .locator("html")
          .evaluate(() => innerWidth),
      )
      .toBe(width);
    await expectFitted(page);
    heights.push((await page.locator("nlstar-demo").boundingBox()).height);
  }
  expect(heights[1]).toBeGreaterThan(heights[2]);
});

test("it follows its attributes, without adding to the history", async ({ page, host }) => {
  await host(demo('expression="a+b" step="1" options="panels=table&amp;theme=dark&amp;locked=1"'));
  const ui = parts(inside(page));
  await expectStep(ui, 1);
  await expect(ui.expression).toHaveValue("a+b");
  await expect(ui.expression).not.toBeEditable();
  await expect(inside(page).locator("html")).toHaveAttribute("data-theme", "dark");
  const entries = await page.evaluate(() => history.length);
  await page.locator("nlstar-demo").evaluate((element, expression) => {
    element.setAttribute("expression", expression);
    element.setAttribute("step", "last");
    element.setAttribute("options", "panels=automaton");
  }, HOSTILE);
  await expect(ui.expression).toHaveValue(HOSTILE);
  for (const letter of HOSTILE_LETTERS) await expect(ui.figure.locator("svg")).toContainText(letter);
  await expect(ui.table).toHaveCount(0);
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("it runs only once it is scrolled into view, and takes no focus", async ({ page, host }) => {
  await host(`<input autofocus>${demo()}${gap}${demo('expression="xy"')}`);
  await expect(parts(inside(page)).table).toBeVisible();
  await expect(page.locator("input")).toBeFocused();
  expect(await page.evaluate(() => scrollY)).toBe(0);
  // It leaves its picture for printing, and goes.
  await expect(page.locator("nlstar-demo").last().locator("img[src]")).toHaveCount(1);
  await expect.poll(() => page.frames().filter((frame) => frame.url().includes("embed=1"))).toHaveLength(1);
  await page.locator("nlstar-demo").last().scrollIntoViewIfNeeded();
  await expect(parts(inside(page, 1)).row("x")).toBeVisible();
  await expect(page.locator("input")).toBeFocused();
});

test("it heeds no message but those of its own frame", async ({ page, host }) => {
  const stranger = `<iframe id="stranger" srcdoc=""></iframe>`;
  await host(demo() + stranger);
  await expect(parts(inside(page)).table).toBeVisible();
  await expectFitted(page);
  const height = async () => (await page.locator("nlstar-demo").boundingBox()).height;
  const post = async (sender) => {
    await page.evaluate(() => void (window.heard = new Promise((resolve) => (onmessage = () => resolve()))));
    await sender.locator("html").evaluate(() => top.postMessage({ nlstar: "height", height: 2345 }, "*"));
    await page.evaluate(() => window.heard);
  };
  const before = await height();
  await post(page);
  await post(page.frameLocator("#stranger"));
  expect(await height()).toBe(before);
  await post(inside(page));
  expect(await height()).toBe(2345);
});

test("ten on a page are independent", async ({ page, host }) => {
  const letters = [..."abcdefghij"];
  await host(letters.map((letter) => demo(`expression="${letter}<n.n*>"`)).join(""));
  for (const [place, letter] of letters.entries()) {
    const ui = parts(inside(page, place));
    // The frames above may still be finding their height, which moves this one.
    await expect(async () => {
      await page.locator("nlstar-demo").nth(place).scrollIntoViewIfNeeded();
      await expect(ui.row(letter)).toBeVisible({ timeout: 3000 });
    }).toPass({ timeout: 20_000 });
    for (let step = 0; step < place % 3; step++) await ui.button("Next").click();
  }
  for (const place of letters.keys()) await expectStep(parts(inside(page, place)), place % 3);
});

for (const panel of ["figure", "table"]) {
  test(`the wheel over the ${panel} scrolls the page around the embed`, async ({ page, host }) => {
    await host(demo('expression="ab<n.n*>" step="last"') + gap);
    const ui = parts(inside(page));
    await expect(ui.states).toHaveCount(5);
    await ui[panel].hover({ position: { x: 60, y: 100 } });
    await expect(async () => {
      await page.mouse.wheel(0, 400);
      expect(await page.evaluate(() => scrollY)).toBeGreaterThan(300);
    }).toPass({ timeout: 15_000 });
  });
}

test("“Open in playground” carries the present step", async ({ page, host, context }) => {
  await host(demo());
  const ui = parts(inside(page));
  await ui.button("Next").click();
  const link = inside(page).getByRole("link", { name: "Open in playground" });
  await expect(link).toHaveAttribute("href", /step=1/);
  const [opened] = await Promise.all([context.waitForEvent("page"), link.click()]);
  await expectStep(parts(opened), 1);
  await expect(parts(opened).button("Share")).toBeVisible();
});

test("the HTML snippet shows the shared step, whatever the letters", async ({ page, host }) => {
  await host(await snippet(page, "HTML", `e=${encodeURIComponent(HOSTILE)}&step=3&deduce=1`));
  const ui = parts(inside(page));
  await expect(ui.expression).toHaveValue(HOSTILE);
  await expectStep(ui, 3);
  await expect(ui.counts).toContainText("deduced");
  await expect(page.locator('img[src="x"]')).toHaveCount(0);
});

for (const name of ["Markdown", "Quarto", "Jupyter", "Course platform"]) {
  test(`the ${name} snippet frames the shared step`, async ({ page, host }) => {
    const text = await snippet(page, name, PAPER_END);
    expect(text).toMatch(/data-external=\\?"1/);
    expect(text).toContain("Open this run in the playground");
    // The signature of a PNG, in base 64.
    expect(text.includes("iVBORw0KGgo")).toBe(name === "Markdown" || name === "Quarto");
    await host(name === "Jupyter" ? JSON.parse(/^frame = (.*)/m.exec(text)[1]) : text);
    await expect(parts(page.frameLocator("iframe")).states).toHaveCount(7);
    await expect(page.frameLocator("iframe").getByText("Open in playground")).toBeVisible();
  });
}

for (const way of ["reveal.js snippet", "element"]) {
  test(`a reveal.js deck keeps its keys after a click in the ${way}`, async ({ page, host }) => {
    const slide =
      way === "element" ? `<section>${demo()}</section>` : await snippet(page, "reveal.js", PAPER);
    const read = (name) => readFile(join(repository, "www/node_modules/reveal.js/dist", name), "utf8");
    await host(
      `<link rel="stylesheet" href="reveal.css">
      <div class="reveal"><div class="slides"><section>One</section>${slide}<section>Three</section></div></div>
      <script src="reveal.js"></script><script>Reveal.initialize({ transition: "none" })</script>`,
      { "reveal.js": await read("reveal.js"), "reveal.css": await read("reveal.css") },
    );
    const expectSlide = (index) => expect.poll(() => page.evaluate("Reveal.getIndices().h")).toBe(index);
    const ui = parts(page.frameLocator("iframe"));
    await page.waitForFunction("Reveal.isReady()");
    const keys = { ArrowRight: 2, ArrowLeft: 0, Space: 2, "Shift+Space": 0, PageDown: 2, PageUp: 0 };
    for (const [key, index] of Object.entries(keys)) {
      await page.evaluate("Reveal.slide(1)");
      await ui.button("First").click({ force: true });
      await ui.button("Next").click();
      await expectStep(ui, 1);
      await page.keyboard.press(key);
      await expectSlide(index);
      // The key went to the deck alone.
      await page.evaluate("Reveal.slide(1)");
      await expectStep(ui, 1);
    }

    await ui.button("Next").click();
    await page.keyboard.press("Tab");
    await page.keyboard.press("ArrowRight");
    await expectStep(ui, 3);
    await ui.expression.fill("a");
    await page.keyboard.type(" b");
    await expect(ui.expression).toHaveValue("a b");
    await expectSlide(1);
  });
}

test("beside the automaton, at the width of a column of text, the paper's table shows every column", async ({
  page,
}) => {
  await page.setViewportSize({ width: 698, height: 720 });
  const ui = await open(page, `${PAPER_END}&embed=1`);
  await expect(ui.states).toHaveCount(7);
  const hidden = await ui.table.evaluate(
    (table) => table.offsetWidth - table.closest(".scroller").clientWidth,
  );
  expect(hidden).toBe(0);
});
