import { expect, test } from "./support/fixtures";
import { open, PAPER } from "./support/playground";

const ENDING = "e=(a+b)*ab&prefix=0&learner=lsharp";

const tree = (page) => page.getByRole("region", { name: "Observation tree" });

test("L# marks its basis and frontier, and the witness that parts two nodes", async ({ page }) => {
  const ui = await open(page, `${ENDING}&step=6`);
  await expect(ui.status).toContainText("is apart from the whole basis");
  await expect(tree(page).locator(".node.in-basis")).toHaveCount(1);
  await expect(tree(page).locator(".node.in-frontier")).toHaveCount(2);
  await expect(tree(page).locator(".node.in-frontier .outline").first()).not.toHaveCSS(
    "stroke-dasharray",
    "none",
  );
  await expect(tree(page).locator(".edge.marked")).toHaveText(["b", "b"]);
  await ui.button("Next").click();
  await expect(tree(page).locator(".node.in-basis")).toHaveCount(2);
  await expect(page.locator("main")).not.toContainText(/depth|binder|bound/);
});

test("pointing at a frontier node tells its candidates and witnesses", async ({ page }) => {
  await open(page, `${ENDING}&step=last`);
  await expect(tree(page).locator(".node.in-basis")).toHaveCount(3);
  await tree(page).locator(".node.in-frontier").last().hover();
  await expect(tree(page).locator(".explanation")).toContainText(
    /b has one candidate, q0\. It is apart from q1 by b/,
  );
  await expect(tree(page).locator(".node.candidate")).toHaveCount(1);
});

test("a large observation tree shows the part that the step is about", async ({ page }) => {
  const ui = await open(page, "e=(a+b)*a(a+b){6}&learner=lsharp&step=900");
  await expect(tree(page)).toContainText(/nodes not drawn/);
  await expect(ui.status).toContainText("Rule");
  await expect(tree(page).locator(".node.subject")).toBeInViewport();
});

test("the observation tree exports as TikZ", async ({ page }) => {
  const ui = await open(page, `${PAPER}&learner=lsharp&step=last`);
  await ui.button("Export").click();
  await expect(page.getByRole("heading", { name: /^Tree at step/ })).toBeVisible();
  const download = page.waitForEvent("download");
  await ui.button("Save Tree in TikZ").click();
  expect((await download).suggestedFilename()).toMatch(/^tree-step-\d+\.tex$/);
});
