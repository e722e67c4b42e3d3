import { expect, test } from "./support/fixtures";
import { expectStep, open, PAPER, parts, suffix } from "./support/playground";

test("a core that fails to load is reported, and can be tried again", async ({ page, allowErrors }) => {
  allowErrors(/404/);
  await page.route("**/*.wasm", (route) => route.fulfill({ status: 404 }));
  await page.goto("./#e=c%2Bd");
  const ui = parts(page);
  await expect(ui.alert).toContainText("could not be loaded");
  await expect(ui.expression).toHaveValue("c+d");
  await ui.expression.fill("xy");
  await page.unroute("**/*.wasm");
  await ui.button("Try again").click();
  await expect(ui.rowLabels).toHaveText(["ε", "x", "y"]);
  await expect(ui.alert).toHaveCount(0);
});

const deaths = {
  throws: () => void setTimeout(() => null.crash),
  "falls silent": () => void setTimeout(() => self.close()),
};

for (const [name, die] of Object.entries(deaths))
  test(`a worker that ${name} is reported, and the run comes back at its step`, async ({
    page,
    allowErrors,
  }) => {
    allowErrors(/crash/);
    const ui = await open(page, `${PAPER}&step=1`);
    for (const worker of page.workers()) if (worker.url().includes("core")) await worker.evaluate(die);
    await ui.button("Last").click();
    await expect(ui.alert).toContainText("stopped");
    await expect(ui.expression).toHaveValue("ab<n.n*>");
    await ui.button("Try again").click();
    await expect(ui.alert).toHaveCount(0);
    await expect(ui.counts).toHaveText("49 membership · 2 equivalence");
    await ui.button("First").click();
    await expect(ui.rowLabels).toHaveText(["ε", "a", "b"]);
  });

test("without Graphviz the table still works, and the drawing can be tried again", async ({
  page,
  allowErrors,
}) => {
  allowErrors(/404|layout/);
  await page.route("**/layout-*.js", (route) => route.fulfill({ status: 404 }));
  const ui = await open(page, `${PAPER}&step=last`);
  await expect(ui.alert).toContainText("No drawing");
  await expect(ui.row("ab")).toBeVisible();
  await page.unroute("**/layout-*.js");
  await ui.button("Draw again").click();
  await expect(ui.states).toHaveCount(5);
});

/** Makes the calls of which a condition on `name` and `args` holds last for ever, however fast the machine is. */
async function hangOn(page, condition) {
  await page.route("**/core-*.js", async (route) => {
    const hang = `addEventListener("message", ({ data: { name, args } }) => { while (${condition}); });`;
    await route.fulfill({
      contentType: "text/javascript",
      body: hang + (await (await route.fetch()).text()),
    });
  });
}

const cores = (page) => page.workers().filter((worker) => worker.url().includes("core")).length;

test("long work leaves the last run steppable, and can be cancelled or overtaken", async ({ page }) => {
  await hangOn(page, `name === "learn" && args[0].expression.includes("z")`);
  const ui = await open(page, PAPER);
  await ui.expression.fill("z");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await ui.button("Last").click();
  await expect(ui.states).toHaveCount(5);
  await ui.button("Cancel").click();
  await expect(page.getByText("Cancelled.")).toBeVisible();
  await ui.expression.fill("zz");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await ui.expression.fill("cd");
  await expect(ui.rowLabels).toHaveText(["ε", "c", "d"]);
  await expectStep(ui, 0);
  await expect.poll(() => cores(page)).toBe(2);
});

test("trying a word learns nothing again", async ({ page }) => {
  await hangOn(page, `name === "learn" && self.learned`);
  const ui = await open(page, `learner=ttt&e=${suffix(5)}&step=last`);
  for (const worker of page.workers()) await worker.evaluate(() => (self.learned = true));
  await ui.tab("Try a word").click();
  await page.getByRole("textbox", { name: "Word" }).fill("<x. x a a a a a>");
  await expect(page.getByText("The word is in the language.")).toBeVisible();
});

const exporting = (format) => async (ui) => {
  await ui.button("Export").click();
  await ui.button(`Save ${format}`).click();
};
const longCalls = {
  json: exporting("JSON"),
  tableText: exporting("CSV"),
  handoutGraphs: exporting("Handout"),
  expression: (ui) => ui.button("Work it out").click(),
};

for (const [call, start] of Object.entries(longCalls))
  test(`an endless call of ${call} leaves the run steppable, and ends when it is left`, async ({ page }) => {
    await hangOn(page, `name === "${call}" && args[0]?.hypothesis !== 1`);
    const ui = await open(page, "e=a{50}&step=last");
    await start(ui);
    await expect.poll(() => cores(page)).toBe(3);
    await page.keyboard.press("Escape");
    await ui.button("First").click();
    await expect(ui.rowLabels).toHaveText(["ε", "a"]);
    await expect.poll(() => cores(page)).toBe(2);
    await expect(ui.alert).toHaveCount(0);
  });

test("a slow worker does not pass for a dead one, and can be replaced", async ({ page }) => {
  await hangOn(page, `name === "step" && self.isSlow`);
  const ui = await open(page, PAPER);
  for (const worker of page.workers()) await worker.evaluate(() => (self.isSlow = true));
  await ui.button("Last").click();
  await expect(page.getByText("This is taking a long time")).toBeVisible();
  await expect(ui.alert).toHaveCount(0);
  await ui.button("Restart").click();
  await expect(ui.counts).toHaveText("49 membership · 2 equivalence");
  await expect(ui.button("Restart")).toBeHidden();
});
