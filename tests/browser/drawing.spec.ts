// The drawing shows what the sentence is about, and can be read.
import { expect, test } from "./support/fixtures";
import { open, PAPER } from "./support/playground";

test("between conjectures the working hypothesis is drawn, with the step's transitions marked", async ({
  page,
}) => {
  const ui = await open(page, `${PAPER}&learner=tree&step=14`);
  const marked = ui.figure.locator(".edge tspan.marked");
  await expect(ui.status).toContainText(/a ?b should not lead to q0/);
  await expect(marked).toHaveText(["b"]);
  await expect(ui.figure).toContainText(/On b to q0/);

  await ui.button("Next").click();
  await expect(ui.status).toContainText("Split");
  await expect(ui.figure.locator(".unknown > text").first()).toHaveText("?");
  await ui.button("Next").click();
  await expect(ui.status).toContainText("Sift");
  await expect(ui.figure.locator(".unknown")).toHaveCount(0);
  expect(await marked.count()).toBeGreaterThan(1);

  await ui.button("H1").click();
  await expect(marked).toHaveCount(0);
  await ui.button("So far").click();
  await expect(marked.first()).toBeVisible();
});

test("a table that is not consistent gives one state two arrows for one symbol", async ({ page }) => {
  const ui = await open(page, `${PAPER}&step=10`);
  await expect(ui.status).toContainText("Not consistent");
  await expect(ui.figure.locator(".edge tspan.marked")).toHaveText(["a", "a"]);
});

/** Up to a dozen live states. A tangle of some fifty arrows is read from its table of transitions instead. */
const DOZENS = [
  "e=(i<n.(n r + u (j<m.(m r + n u)* p>)*)* o>)*",
  "e=(login1<n.(n readFeed+updateProfile(login2<m.(m readFeed+n updateProfile)*logout2>)*)*logout1>)*&words=1",
  "e=abcdefghijk",
  "e=(b*ab*ab*a)*b*%26(a*ba*ba*ba*b)*a*",
  "e=(a+b)*a(a+b){2}",
];

for (const link of DOZENS)
  test(`a hall can read the labels of ${link.slice(2, 40)}`, async ({ page }) => {
    const ui = await open(page, `${link}&step=last`);
    const pixels = (text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a;
    await expect
      .poll(() => ui.figure.locator(".edge text").first().evaluate(pixels))
      .toBeGreaterThanOrEqual(12);
    for (const state of await ui.states.all()) await expect(state).toBeInViewport({ ratio: 1 });
  });

test("a badge covers no arrowhead, and a lit state keeps its double ring", async ({ page }) => {
  const ui = await open(page, "e=a<n.(b+n)*n>&step=13");
  await expect(ui.figure.locator(".pip")).toHaveCount(2);
  const boxes = (selector) =>
    ui.figure
      .locator(selector)
      .evaluateAll((all) => all.map((shape) => shape.getBoundingClientRect().toJSON()));
  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const heads = await boxes(".head");
  for (const badge of await boxes(".pip circle"))
    expect(heads.filter((head) => meet(head, badge))).toEqual([]);

  const ring = ui.figure.locator(".outline + .outline");
  await ring.locator("..").hover();
  await expect(ui.figure.locator(".state.lit")).toHaveCount(1);
  const [stroke, fill] = await ring.evaluate((circle) =>
    ["stroke", "fill"].map((paint) => getComputedStyle(circle)[paint]),
  );
  expect(stroke).not.toBe(fill);
});

test("on a phone the controls and the sentence stay with the table and with the drawing", async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 700 });
  const ui = await open(page, `${PAPER}&step=last`);
  for (const panel of [".table-panel", ".automaton-panel"]) {
    await page.locator(panel).evaluate((element) => element.scrollIntoView());
    for (const part of [ui.button("Previous"), ui.status, page.locator(panel)])
      await expect(part).toBeInViewport({ ratio: 0.99 });
    const [sentence, box] = [await ui.status.boundingBox(), await page.locator(panel).boundingBox()];
    expect(box.y).toBeGreaterThan(sentence.y + sentence.height);
  }
  await expect(page.getByText("2 dead hidden", { exact: true })).toBeInViewport();
});
