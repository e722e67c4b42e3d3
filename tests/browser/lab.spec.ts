import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "./support/fixtures";
import { open, PAPER, parts, suffix } from "./support/playground";
import { dist, repository } from "./support/server";
import { download, HOSTILE } from "./support/site";

const ROUNDS = "(a+b)*a<n.n>a(a+b)*";

function lab(page) {
  const table = page.getByRole("table", { name: "All runs" });
  const card = (name) => page.getByRole("region", { name });
  return {
    ...parts(page),
    runs: table.locator("tbody tr"),
    finished: table.locator("tbody tr.done"),
    heading: (name) => table.getByRole("columnheader", { name, exact: true }),
    run: (name) =>
      table.getByRole("row").filter({ has: page.getByRole("button", { name: `${name}: open the run` }) }),
    strategies: card("Which counterexamples help most?"),
    prefix: card("What is the answer P worth?"),
    columns: card("Rows or columns?"),
    curves: card("How soon are the states found?"),
  };
}

async function openLab(page, fragment, outcome = "84 runs compared.") {
  await page.goto(`./#${fragment}&view=lab`);
  const ui = lab(page);
  await expect(ui.status).toHaveText(outcome, { timeout: 60_000 });
  return ui;
}

/** What the real command line prints. */
function nlstar(...args) {
  // It may have to be compiled first.
  test.setTimeout(600_000);
  return execFileSync("cargo", ["run", "--quiet", "--", ...args], { cwd: repository, encoding: "utf8" });
}

const figures = async (ui, column) =>
  (await ui.finished.locator(`td:nth-child(${column}) > span:first-child`).allTextContents()).map((text) =>
    Number(text.replaceAll(",", "")),
  );

test("one click answers the paper's three questions, and the first screen loads none of the charts", async ({
  page,
}) => {
  const scripts = [];
  page.on("request", (request) => scripts.push(request.url()));
  const fetched = () => scripts.some((url) => /\/Lab-/.test(url));
  await open(page, PAPER);
  expect(fetched()).toBe(false);
  const ui = lab(page);
  await ui.button("Compare").click();
  await expect(ui.status).toHaveText("84 runs compared.");
  expect(fetched()).toBe(true);
  await expect(ui.finished).toHaveCount(84);
  await expect(ui.strategies).toContainText(
    "Any but longest. nL* needs 49 queries, 62% fewer than the 129 with longest.",
  );
  await expect(ui.prefix).toContainText("It saves 14%. nL* needs 49 queries with P and 57 without.");
  await expect(ui.columns).toContainText("Rows. Rows need 49 queries and columns 57.");
  await expect(ui.curves.getByRole("img")).toHaveAccessibleName(
    /7 states: nL\* 49, Columns 57.*bound for nL\* is 1,085/,
  );
  for (const card of [ui.strategies, ui.prefix, ui.columns]) await expect(card).toBeInViewport({ ratio: 1 });

  const length = async (place) => (await ui.strategies.locator(".group .bar").nth(place).boundingBox()).width;
  expect((await length(1)) / (await length(0))).toBeCloseTo(129 / 49, 1);
  await ui.button("Compare").click();
  await expect(ui.table).toBeVisible();
});

test("the charts follow the chosen run and measure, and the shared settings measure again", async ({
  page,
}) => {
  const ui = await openLab(page, PAPER);
  await ui.strategies.getByText("Longest", { exact: true }).click();
  await expect(page.getByLabel("Counterexamples", { exact: true })).toHaveValue("longest");
  await expect(ui.columns).toContainText("Rows need 129 queries and columns 147.");
  await page.getByLabel("Slack").fill("0");
  await expect(ui.strategies).toContainText("It makes no difference. nL* needs 49 queries with each.");
  await page.getByLabel("Count", { exact: true }).selectOption("equivalence");
  await expect(ui.prefix).toContainText("nL* needs 2 queries with P and 3 without.");
  await page.getByLabel("Deduction").check();
  await expect.poll(async () => (await figures(ui, 4))[0]).toBeLessThan(49);

  await ui.button("Examples").click();
  await page.getByRole("button", { name: /^Even numbers of a and of b/ }).click();
  await expect(ui.curves.getByRole("img")).toHaveAccessibleName(/find 4 states/);
  await expect(page.getByLabel("Slack")).toHaveValue("10");
});

test("each column sorts both ways", async ({ page }) => {
  const ui = await openLab(page, `e=${ROUNDS}`);
  for (const [place, name] of ["Membership", "Symbols", "Equivalence", "Size"].entries()) {
    const ascending = (await figures(ui, place + 4)).sort((a, b) => a - b);
    expect(ascending[0]).toBeLessThan(ascending[83]);
    for (const [order, expected] of Object.entries({ ascending, descending: ascending.toReversed() })) {
      await ui.heading(name).getByRole("button").click();
      await expect(ui.heading(name)).toHaveAttribute("aria-sort", order);
      expect(await figures(ui, place + 4)).toEqual(expected);
    }
  }
  for (const [name, last] of Object.entries({ Learner: /^L#/, Strategy: /Random/, P: /off/ })) {
    await ui.heading(name).getByRole("button").click();
    await expect(ui.runs.first()).not.toHaveText(last);
    await ui.heading(name).getByRole("button").click();
    await expect(ui.runs.first()).toHaveText(last);
  }
});

test("the link restores the view", async ({ page, context }) => {
  const ui = await openLab(page, PAPER);
  await page.getByLabel("Count", { exact: true }).selectOption("symbols");
  await page.getByLabel("Learner", { exact: true }).selectOption("tree");
  await page.getByLabel("Answer P", { exact: true }).uncheck();
  await page.getByLabel("Seed").fill("7");
  await ui.heading("Size").getByRole("button").dblclick();
  await expect(page).toHaveURL(/&learner=tree&seed=7&prefix=0&view=lab&measure=symbols&sort=-size$/);
  await expect(ui.status).toHaveText("84 runs compared.");

  const other = await context.newPage();
  await other.goto(page.url());
  await expect(other.locator(".findings")).toHaveText(await page.locator(".findings").textContent());
  await expect(other.getByLabel("Seed")).toHaveValue("7");
});

test("a row opens its run, of random the median one, and Back returns to the results", async ({ page }) => {
  const ui = await openLab(page, `e=${ROUNDS}&seed=3`);
  const row = ui.run("Rivest–Schapire, random counterexamples, without P");
  const [, median, least, most] = /(\d+) (\d+)–(\d+)/
    .exec(await row.locator(".number").first().textContent())
    .map(Number);
  expect(least).toBeLessThan(median);
  expect(median).toBeLessThan(most);
  await row.getByRole("cell").last().click();
  await expect(page).toHaveURL(/learner=rivest-schapire&counterexamples=random.*&prefix=0$/);
  await expect(page.locator(".expression .changed")).toContainText("random");
  await expect(async () => {
    await ui.button("Last").click();
    await expect(ui.counts).toHaveText(new RegExp(`^${median} membership`), { timeout: 1000 });
  }).toPass();

  await page.goBack();
  await expect(ui.finished).toHaveCount(84);
  await ui.run("TTT, shortest counterexamples, with P").getByRole("button").press("Enter");
  await expect(page).toHaveURL(/learner=ttt&seed=3$/);
});

test("rows arrive one by one, Cancel keeps them and ends the worker, and the work can go on", async ({
  page,
}) => {
  await page.goto(`./#e=${suffix(11)}&view=lab`);
  const ui = lab(page);
  await expect(ui.finished.first()).toBeVisible({ timeout: 60_000 });
  await expect(page.getByRole("progressbar", { name: "Runs finished" })).toHaveAttribute("max", "84");
  // The main run has a Cancel of its own while it lasts.
  await expect(ui.readsAs).toContainText("depth");
  const workers = page.workers();
  await ui.button("Cancel").click();
  await expect(ui.status).toHaveText(/^Cancelled after \d+ of 84 runs\.$/);
  await expect.poll(() => workers.some((worker) => !page.workers().includes(worker))).toBe(true);
  const done = Number(/\d+/.exec(await ui.status.textContent()));
  await expect(ui.finished).toHaveCount(done);
  await expect(ui.runs.filter({ hasText: "Not measured yet" })).toHaveCount(84 - done);

  await ui.button("Resume").click();
  await expect.poll(() => ui.finished.count(), { timeout: 60_000 }).toBeGreaterThan(done);
  await ui.expression.fill("ab<n.n*>");
  await expect(ui.status).toHaveText("84 runs compared.");
  await expect(ui.prefix).toContainText("49 queries");
});

test("a slow learner makes way for the others, and its turn comes again", async ({ page }) => {
  // The first request for a row of the tree learner never arrives.
  await page.addInitScript(() => {
    let lost = false;
    window.Worker = class extends Worker {
      postMessage(request) {
        if (!lost && request.name === "labRow" && request.args[0].learner === "tree") lost = true;
        else super.postMessage(request);
      }
    };
  });
  const ui = await openLab(page, PAPER);
  await expect(ui.run("Tree, shortest counterexamples, with P")).toHaveClass(/done/);
});

test("a refused row says why, and sorts last", async ({ page }) => {
  const ui = await openLab(page, `${PAPER}&slack=1001&sort=-membership`, "84 runs compared, 36 refused.");
  await expect(ui.runs.last()).toContainText("slack is above the limit of 1,000");
  await expect(ui.runs.last().getByRole("button")).toBeDisabled();
  await expect(ui.runs.nth(39)).toHaveClass(/done/);
  await expect(ui.strategies.getByRole("img")).toHaveAccessibleName(/Longest: nL\* refused/);
  await page.getByLabel("Counterexamples", { exact: true }).selectOption("longest");
  await expect(ui.prefix).toContainText("No answer.");
});

test("a bad or too large expression keeps the earlier results, and says so", async ({ page }) => {
  const ui = await openLab(page, PAPER);
  for (const [text, cause] of [
    ["a+", "union"],
    ["(a+b)*a(a+b){30}", "200,000 states"],
  ]) {
    await ui.expression.fill(text);
    await expect(ui.alert).toContainText(cause, { timeout: 60_000 });
    await expect(ui.status).toHaveText("Nothing to compare. The earlier results are still on screen.", {
      timeout: 60_000,
    });
    await expect(ui.finished).toHaveCount(84);
  }
  await ui.expression.fill("ab<n.n*>");
  await expect(ui.status).toHaveText("84 runs compared.");
});

test("languages that need next to no queries still draw", async ({ page }) => {
  // A coordinate that is no number would be a console error.
  for (const expression of ["∅", "ε", "a*"]) {
    await page.goto("about:blank");
    const ui = await openLab(page, `e=${expression}&deduce=1&measure=symbols`);
    await expect(ui.curves.locator(".end")).toHaveCount(6);
    await expect(page.locator(".findings")).not.toContainText(/NaN|Infinity|undefined/);
  }
});

test("the saved CSV is the command line's, random rows included", async ({ page }) => {
  const native = nlstar("compare", ROUNDS, "--seed", "4294967290", "--slack", "14", "--format", "csv");
  const ui = await openLab(page, `e=${ROUNDS}&seed=4294967290&slack=14`);
  const { name, text } = await download(page, ui.button("Save CSV"));
  expect(name).toBe("nlstar-compare.csv");
  expect(text).toBe(`\ufeff${native}`);
});

test("a seed gives the same random run natively and in the browser", async ({ page }) => {
  const counterexamples = new Set();
  for (const seed of ["0", "1", "4294967295"]) {
    const options = ["--counterexamples", "random", "--seed", seed, "--format", "json", "--trace"];
    const native = JSON.parse(nlstar("learn", ROUNDS, ...options));
    await page.goto("about:blank");
    const ui = await open(page, `e=${ROUNDS}&counterexamples=random&seed=${seed}`);
    await ui.button("Export").click();
    expect(JSON.parse((await download(page, page.getByRole("button", { name: /^Save JSON/ }))).text)).toEqual(
      native,
    );
    counterexamples.add(native.counterexamples.join());
  }
  expect(counterexamples.size).toBe(3);
});

test("a saved chart stands alone in either theme, under the site's policy, and letters stay text", async ({
  page,
  context,
  serve,
}) => {
  const manual = await readFile(join(repository, "docs/hosting.md"), "utf8");
  const [policy] = manual.match(/(?<=^Content-Security-Policy: ).*/m);
  const site = await serve({ headers: { "content-security-policy": policy } });
  await page.goto(`${site}#e=${encodeURIComponent(HOSTILE)}&view=lab`);
  const ui = lab(page);
  await expect(ui.status).toHaveText("84 runs compared.");
  const viewer = await context.newPage();
  const looks = (shape) => {
    const { fill, stroke, strokeDasharray, textAnchor, fontSize } = getComputedStyle(shape);
    // A canvas spells a mixed colour and its plain value alike.
    const canvas = new OffscreenCanvas(1, 1).getContext("2d");
    canvas.fillStyle = fill;
    canvas.fillRect(0, 0, 1, 1);
    return [...canvas.getImageData(0, 0, 1, 1).data, stroke, strokeDasharray, textAnchor, fontSize];
  };
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveCSS("color-scheme", colorScheme);
    const paper = await ui.prefix.evaluate((card) => getComputedStyle(card).backgroundColor);
    for (const [card, shape] of [
      [ui.strategies, "rect"],
      [ui.prefix, "rect"],
      [ui.columns, "rect"],
      [ui.curves, "circle"],
    ]) {
      const { text } = await download(page, card.getByRole("button", { name: "Save SVG" }));
      expect(text).not.toMatch(/var\(|class=|currentcolor/i);
      await viewer.goto(`data:image/svg+xml;base64,${Buffer.from(text).toString("base64")}`);
      await expect(viewer.locator("svg > rect")).toHaveCSS("fill", paper);
      await expect(viewer.locator("svg")).toContainText("'</script>' '<img src=x>'");
      await expect(viewer.locator("img, script, parsererror")).toHaveCount(0);
      for (const last of [shape, "text"])
        expect(await viewer.locator(last).last().evaluate(looks)).toEqual(
          await card.locator(last).last().evaluate(looks),
        );
    }
  }
});

test("the charting library is in the licence notices", async () => {
  expect(await readFile(join(dist, "licenses.txt"), "utf8")).toMatch(
    /d3-scale [^]*d3-shape [^]*Mike Bostock/,
  );
});

test("ties are called ties, and every name in the controls is explained", async ({ page }) => {
  await page.goto("./#e=∅&view=lab");
  const ui = lab(page);
  await expect(ui.prefix).toContainText(/It saves nothing here\..*Of 42 pairs of runs, all tie\./);
  await expect(ui.columns).toContainText("Of 14 pairs of runs, all tie.");
  const offered = await page
    .getByRole("combobox", { name: /Learner|Counterexamples/ })
    .locator("option")
    .allTextContents();
  await ui.button("Explain").click();
  await expect(page.getByRole("term")).toHaveText([...offered, "Answer P", "Deduction", "Slack", "Seed"]);
});
