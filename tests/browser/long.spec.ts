// Long words and long letters, which must not push what matters out of view.
import { expect, test } from "./support/fixtures";
import { open } from "./support/playground";

const SESSIONS =
  "e=(authenticateUser<s.(s(readDocument+writeDocument)+beginTransaction<t.(t updateRecord)* " +
  "(commitTransaction+rollbackTransaction) t>)* terminateSession s>)*&words=1";

/** Whether the middle of an element is on screen with nothing over it. */
const isUncovered = (locator) =>
  locator.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });

test("long rows of one letter can be told apart, and typed back in", async ({ page }) => {
  const ui = await open(page, "e=a{30}&step=last&tab=word&word=a{30}");
  await expect(ui.rowLabels.filter({ hasText: "{" })).toContainText(["a{17}", "a{18}", "a{30}"]);
  await expect(page.getByText("The word is in the language.")).toBeVisible();
});

test("a long column shows its cells, and a long question its answer", async ({ page }) => {
  const ui = await open(
    page,
    `${SESSIONS}&learner=rivest-schapire&counterexamples=longest&step=30&tab=dialogue`,
  );
  await expect(ui.status).toContainText("Add the column");
  await expect.poll(() => isUncovered(ui.table.locator("td.witness").last())).toBe(true);
  const dialogue = page.getByRole("table", { name: "Dialogue" });
  const last = dialogue.locator(`[aria-rowindex="${await dialogue.getAttribute("aria-rowcount")}"]`);
  await expect(last.locator(".entry")).toBeInViewport({ ratio: 1 });
  // The window's arithmetic takes every row to be equally high.
  expect((await last.boundingBox()).height).toBe(24);
});

test("a reply that is cut short is given whole under the pointer", async ({ page }) => {
  const word = "authenticateUser beginTransaction updateRecord commitTransaction terminateSession";
  await open(page, `e=${word}&words=1&learner=ttt&step=3&tab=dialogue`);
  const replies = page.getByRole("table", { name: "Dialogue" }).locator("td:last-child div");
  const [long, short] = [replies.filter({ hasText: word }), replies.first()];
  await long.hover();
  await expect(long).toHaveAttribute("title", new RegExp(word));
  await short.hover();
  await expect(short).toHaveAttribute("title", "");
});

test("a long counterexample keeps its verdict", async ({ page }) => {
  await open(page, "e=a{40}&step=3&learner=ttt");
  await expect(page.getByText("wrongly rejected")).toBeInViewport({ ratio: 1 });
});

test("large trees open on the node that the step is about, until the whole is asked for", async ({
  page,
}) => {
  const ui = await open(page, "e=a{40}&step=240&learner=ttt");
  const trees = page.locator(".trees-panel");
  const [subject, root] = [trees.locator(".node.witness"), trees.locator(".node").first()];
  await expect(subject).toBeInViewport({ ratio: 1 });
  expect((await subject.boundingBox()).height).toBeGreaterThan(16);
  await expect(root).not.toBeInViewport();
  await expect(page.locator(".algorithm [aria-current]").first()).toBeInViewport();

  await trees.getByRole("button", { name: "Fit" }).click();
  await expect(root).toBeInViewport();
  const label = await subject.textContent();
  await ui.button("Next").click();
  await expect(subject).not.toHaveText(label);
  await expect(root).toBeInViewport();
});

test("on a phone, the field shows all of an expression of several lines", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  const ui = await open(page, "e=(login<s.(s(read+write)+begin<t.(t update)*commit t>)*logout s>)*&words=1");
  await expect(ui.expression).toBeInViewport({ ratio: 1 });
});

test("the learner's lists are wide enough to tell long rows apart", async ({ page }) => {
  await page.goto(
    `./#${SESSIONS}&mode=learner&moves=fill.row_2.fill.row_3.fill.conjecture.absorb.fill.row_0.fill`,
  );
  await page.getByRole("button", { name: "Not consistent" }).click();
  const list = page.getByRole("combobox", { name: "First row" });
  const { width } = await list.boundingBox();
  await list.evaluate((select) => (select.style.maxWidth = "none"));
  expect((await list.boundingBox()).width).toBe(width);
});

test("the tape follows its head through a long word, beside the registers", async ({ page }) => {
  const ui = await open(page, "e=<n.(a+n)*>&step=last&tab=word&word=<x.(xa){40}");
  const head = page.locator(".square.head");
  await expect(head).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole("list", { name: "Registers" })).toBeInViewport({ ratio: 1 });
  await ui.button("Back to the start").click();
  await ui.button("Read one symbol").click();
  await expect(head).toHaveText("⟪x.");
  await expect(head).toBeInViewport({ ratio: 1 });
});
