import { expect, test } from "./support/fixtures";
import { open, suffix } from "./support/playground";
import { download } from "./support/site";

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
  await expect(ui.states).toHaveCount(4);
  expect(await page.evaluate(() => window.tableCameFirst)).toBe(true);
});

/** What a row of the table shows: its label, its cells and its state. */
const rowText = (row) => row.locator("th, td:not(.depth)").allTextContents();

test("wherever a large table is scrolled to, it shows the rows of its export", async ({ page }) => {
  const ui = await open(page, `e=${suffix(8)}&step=last`);
  await ui.button("Export").click();
  const { text } = await download(page, ui.button("Save CSV"));
  await page.keyboard.press("Escape");
  const lines = text.trim().split("\r\n");
  const cells = page.getByRole("group", { name: "Cells" });
  for (const [down, across] of [
    [0.5, 0],
    [0.502, 0.4],
    [0.04, 1],
    [1, 0.7],
    [0, 0],
  ]) {
    await cells.evaluate(
      (box, [down, across]) =>
        box.scrollTo(
          across * (box.scrollWidth - box.clientWidth),
          down * (box.scrollHeight - box.clientHeight),
        ),
      [down, across],
    );
    const aimed = 2 + Math.round(down * (lines.length - 2));
    await expect(ui.table.locator(`[aria-rowindex="${aimed}"]`)).toBeInViewport();
    const last = ui.table.locator("thead .cell").last();
    if (across === 1)
      await expect(last).toHaveAttribute("aria-colindex", `${lines[0].split(",").length - 2}`);
    const shown = await ui.table
      .locator("thead .cell")
      .evaluateAll((all) => all.map((th) => th.ariaColIndex));
    for (const row of await ui.table.locator("tbody tr").all()) {
      const fields = lines[(await row.getAttribute("aria-rowindex")) - 1].split(",");
      expect(await rowText(row)).toEqual([fields[2], ...shown.map((place) => fields[place]), fields.at(-1)]);
    }
  }
});

test("a scroll that outruns the page leaves no blank", async ({ page }) => {
  await open(page, `e=${suffix(8)}&step=last`);
  const cells = page.getByRole("group", { name: "Cells" });
  const covered = await cells.evaluate((box) => {
    box.scrollTop = box.scrollHeight / 2;
    const [view, table] = [box, box.querySelector("table")].map((part) => part.getBoundingClientRect());
    box.scrollTop = 0;
    return table.top <= view.top + 1 && table.bottom >= view.top + box.clientHeight - 1;
  });
  expect(covered).toBe(true);
});

test("a large table keeps its place through printing and through a change of the type's size", async ({
  page,
}) => {
  const ui = await open(page, `e=${suffix(8)}&step=last`);
  await page.getByRole("group", { name: "Cells" }).evaluate((box) => box.scrollTo(120, 26 * 700));
  const corner = ui.table.locator('[aria-rowindex="702"] [aria-colindex="5"]');
  await expect(corner).toBeInViewport();
  await page.pdf();
  await page.getByRole("group", { name: "Cells" }).evaluate((box) => box.scrollBy(1, 1));
  await expect(ui.table.locator("thead .cell").first()).toHaveAttribute("aria-colindex", "5");
  expect(await page.getByRole("group", { name: "Cells" }).evaluate((box) => box.scrollTop)).toBe(
    26 * 700 + 1,
  );
  for (const [width, height, rem] of [
    [1920, 1080, "21px"],
    [1280, 720, "16px"],
  ]) {
    await page.setViewportSize({ width, height });
    await expect(page.locator("html")).toHaveCSS("font-size", rem);
    await page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
    await expect(corner).toBeInViewport();
  }
});

test("a link opens a wide table on the column that its step is about", async ({ page }) => {
  const ui = await open(page, "e=a{80}&step=101");
  await expect(ui.status).toContainText("Add the column");
  await expect(ui.table.locator("thead .witness")).toBeInViewport();
  await expect(ui.table.locator("td.witness").first()).toBeInViewport();
});

for (const [kind, link] of [
  ["few", `e=${suffix(5)}`],
  ["many", "e=a{80}"],
]) {
  test(`on a phone, a table of ${kind} columns tells where more are, and a swipe reaches them`, async ({
    page,
  }) => {
    await page.setViewportSize({ width: 390, height: 800 });
    const session = await page.context().newCDPSession(page);
    await session.send("Emulation.setTouchEmulationEnabled", { enabled: true });
    const ui = await open(page, `${link}&step=last`);
    const signs = ui.table.locator(".further");
    await expect(signs).toHaveText(["›"]);
    const head = await ui.table.locator("thead .label").boundingBox();
    expect(head.x).toBe((await ui.rowLabels.first().boundingBox()).x);

    const cells = page.getByRole("group", { name: "Cells" });
    const box = await cells.boundingBox();
    const swipe = async (across, down) => {
      const at = (share) => [{ x: box.x + 250 + across * share, y: box.y + 160 + down * share }];
      await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
      for (const share of [0.25, 0.5, 0.75, 1, 1])
        await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(share) });
      await session.send("Input.dispatchTouchEvent", { type: "touchCancel", touchPoints: [] });
    };
    await swipe(-90, 0);
    await expect(signs).toHaveText(["‹", "›"]);
    await swipe(0, -200);
    await expect(ui.table.locator('[aria-rowindex="15"]')).toBeInViewport();
    await cells.evaluate((box) => (box.scrollLeft = box.scrollWidth));
    await expect(signs).toHaveText(["‹"]);
  });
}

test("a step fetches its table only for the automaton that is shown", async ({ page }) => {
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    window.shown = new Set();
    Worker.prototype.postMessage = function (request) {
      if (request.name === "table") window.shown.add(request.args[2]);
      postMessage.call(this, request);
    };
  });
  const ui = await open(page, `e=${suffix(8)}&step=last&show=target`);
  const sentence = await ui.status.textContent();
  await ui.button("Previous").click();
  await expect(ui.status).not.toHaveText(sentence);
  expect(await page.evaluate(() => [...window.shown])).toEqual(["target"]);
});

test("on a lecture hall's screen, a link opens a long table on the row that its step is about", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  const ui = await open(page, `e=${suffix(8)}&step=901`);
  await expect(ui.table.locator("tr.witness").first()).toBeInViewport({ ratio: 0.9 });
});

test("a phone says too that only a part of the automaton is drawn", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 1200 });
  const ui = await open(page, `e=${suffix(8)}&step=last`);
  await expect(page.getByText("10 of 516", { exact: true })).toBeInViewport({ ratio: 1 });
  await expect(ui.button("Work it out")).toBeInViewport({ ratio: 1 });
});

test("a tangle of arrows comes with its transitions, and a plain drawing without", async ({ page }) => {
  const ui = await open(page, "e=[a-z]*(cat+dog+bird)&step=last");
  await expect(ui.states).toHaveCount(10);
  const transitions = page.getByRole("table", { name: /^Transitions/ });
  await expect(transitions.getByRole("row").nth(1)).toContainText("a, e–z → q0");
  await ui.button("H1").click();
  await expect(ui.states).toHaveCount(1);
  await expect(transitions).toBeHidden();
});

test("short rows leave their room to the columns", async ({ page }) => {
  const ui = await open(page, "e=(a+b)*a(a+b){4}&step=last");
  await expect(ui.table).toHaveAttribute("aria-rowcount", "66");
  const overflow = (box) => box.scrollWidth - box.clientWidth;
  expect(await page.getByRole("group", { name: "Cells" }).evaluate(overflow)).toBe(0);
  await expect(ui.row("aaaaa")).toBeVisible();
  expect(await ui.row("aaaaa").locator(".label div").evaluate(overflow)).toBe(0);
});
