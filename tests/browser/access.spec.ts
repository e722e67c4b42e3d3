import { expectAccessible, tabTo } from "./support/access";
import { expect, test } from "./support/fixtures";
import { expectStep, open, PAPER, suffix } from "./support/playground";

const END = `${PAPER}&step=last`;

/** Each view: its link, a button that opens it, and something that shows it is all there. */
const VIEWS = {
  start: { link: PAPER, ready: ".observations" },
  counterexample: { link: `${PAPER}&step=4&tab=dialogue`, ready: ".path-strip" },
  defect: { link: `${PAPER}&step=9&deduce=1`, ready: ".state .outline" },
  word: { link: `${END}&tab=word&word=ab<x.x`, ready: ".node.here" },
  comparison: { link: `${END}&tab=versus&versus=ab&boxes=1&dead=1`, ready: ".relation" },
  trees: { link: `${PAPER}&learner=ttt&step=5`, ready: ".leaf" },
  "observation tree": { link: `${PAPER}&learner=lsharp&step=23`, ready: ".node.in-basis" },
  large: { link: `e=${suffix(6)}&step=last`, ready: ".transitions tbody tr" },
  "note and warning": { link: "e=<n.n>n&step=999", ready: ".notice" },
  error: { link: `${END}&tab=word&word=a+`, ready: ".remark.error" },
  embed: { link: `${END}&embed=1`, ready: ".node.state" },
  lab: { link: `${PAPER}&view=lab`, ready: ".results tr.done:last-child" },
  "lab with refusals": { link: `${PAPER}&view=lab&slack=1001`, ready: ".results tr:last-child .refusal" },
  options: { link: PAPER, press: "Options", ready: ".options-form option" },
  examples: { link: PAPER, press: "Examples", ready: ".examples li" },
  share: { link: END, press: "Share", ready: ".preview" },
  export: { link: END, press: "Export", ready: "img.thumbnail" },
  help: { link: PAPER, press: "Help", ready: ".syntax" },
};

for (const [name, { link, press, ready }] of Object.entries(VIEWS))
  test(`axe finds nothing serious in either theme, and a phone needs no sideways scroll: ${name}`, async ({
    page,
  }) => {
    const ui = await open(page, link);
    if (press) await ui.button(press).click();
    await expect(page.locator(ready).first()).toBeAttached();
    await expectAccessible(page);
  });

test("the keyboard alone types, steps, reads cells and opens everything", async ({ page }) => {
  const ui = await open(page, "e=a");
  const { keyboard } = page;
  await tabTo(page, ui.expression);
  await keyboard.press("ControlOrMeta+a");
  await keyboard.type("ab<n. n*>");
  await keyboard.press("ArrowLeft");
  await expect(ui.readsAs).toContainText("depth 1");
  await keyboard.press("Enter");
  await expectStep(ui, 0);
  for (const key of ["ArrowRight", "ArrowRight", "ArrowLeft"]) await keyboard.press(key);
  await expectStep(ui, 1);

  await tabTo(page, ui.timeline);
  await keyboard.press("End");
  await expect(ui.states).toHaveCount(5);
  await tabTo(page, page.getByRole("group", { name: "Cells" }));
  for (const key of ["Control+Home", "ArrowDown", "ArrowRight", "ArrowRight"]) await keyboard.press(key);
  await expect(page.locator(".explanation")).toContainText("ba");
  await expect(ui.counts).toHaveText("49 membership · 2 equivalence");

  await tabTo(page, ui.tab("Algorithm"));
  await keyboard.press("ArrowRight");
  await expect(page.getByRole("table", { name: "Dialogue" })).toBeVisible();
  await tabTo(page, ui.button("Help"));
  await keyboard.press("Enter");
  await expect(page.getByRole("dialog")).toBeVisible();
  await keyboard.press("Escape");
  await expect(ui.button("Help")).toBeFocused();
});

test("a screen reader gets the automaton in words", async ({ page }) => {
  const ui = await open(page, "e=a*&step=last");
  await expect(ui.figure.getByRole("listitem")).toHaveText(["q0: initial, accepting. On a to q0."]);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("the header keeps to one line, with the rest under More", async ({ page }) => {
    const ui = await open(page, PAPER);
    expect((await page.getByRole("banner").boundingBox()).height).toBeLessThan(60);
    await ui.button("More").tap();
    await ui.button("Help").tap();
    await expect(page.getByRole("dialog", { name: "Help" })).toBeVisible();
    await ui.button("Close").tap();
    await expect(ui.button("More")).toBeFocused();
  });

  test("a tap explains a cell, and two fingers zoom the drawing", async ({ page, context }) => {
    const ui = await open(page, END);
    await ui.row("a").locator(".cell").last().tap();
    await expect(page.locator(".explanation")).toContainText("aa");

    await ui.figure.scrollIntoViewIfNeeded();
    const size = async () => (await ui.states.first().boundingBox()).width;
    const fitted = await size();
    const { x, y, width, height } = await ui.figure.boundingBox();
    const fingers = (apart) =>
      [-1, 1].map((side, id) => ({ id, x: x + width / 2 + side * apart, y: y + height / 2 }));
    const screen = await context.newCDPSession(page);
    const touch = (type, touchPoints) => screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", fingers(30));
    for (const apart of [50, 70, 90]) await touch("touchMove", fingers(apart));
    await touch("touchEnd", []);
    await expect.poll(size).toBeGreaterThan(fitted * 2);
  });
});
