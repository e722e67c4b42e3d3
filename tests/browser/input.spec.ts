import { expect, test } from "./support/fixtures";
import { expectStep, open, PAPER } from "./support/playground";

test("an error is marked in place, while the last good run stays steppable", async ({ page }) => {
  const ui = await open(page, `${PAPER}&step=2`);
  await ui.expression.fill("𝑎é+");
  await expect(ui.alert).toContainText("union");
  await expect(page.locator(".field mark")).toHaveText("+");
  await expectStep(ui, 2);
  await ui.button("Last").click();
  await expect(ui.counts).toHaveText("49 membership · 2 equivalence");
  await page.locator(".remark.error").getByRole("button").click();
  await expect(ui.expression).toHaveValue("𝑎é^+");
  await expect(ui.alert).toHaveCount(0);
  await expect(ui.rowLabels).toHaveText(["ε", "a", "é"]);
});

test("a refusal names its limit, and a good expression follows", async ({ page }) => {
  const ui = await open(page, PAPER);
  await ui.expression.fill(`(a+b)*a${"(a+b)".repeat(30)}`);
  await expect(ui.alert).toContainText("200,000");
  await ui.expression.fill("cd");
  await expect(ui.rowLabels).toHaveText(["ε", "c", "d"]);
  await expect(ui.alert).toHaveCount(0);
});

test("the buttons insert signs at the caret", async ({ page }) => {
  const ui = await open(page, "e=a");
  await ui.expression.fill("");
  await ui.button("Insert ⟨").click();
  await page.keyboard.type("n. n+");
  await ui.button("Insert ε").click();
  await ui.button("Insert ⟩").click();
  await expect(ui.expression).toHaveValue("⟨n. n+ε⟩");
  await expect(ui.readsAs.locator(".scope")).toHaveText("⟨1. 1 + ε⟩");
});

test("LaTeX can be pasted", async ({ page }) => {
  const ui = await open(page, "e=a");
  await ui.expression.fill(String.raw`$a \cdot b \,\langle n . n^\star \rangle$`);
  await expect(ui.readsAs).toContainText("a b ⟨1. 1*⟩");
  await expect(ui.readsAs).toContainText("depth 1");
});

test("a note's mend is one click", async ({ page }) => {
  const ui = await open(page, "e=login <s. s*>");
  await expect(ui.readsAs).toContainText("Σ = {g, i, l, n, o}");
  await page.locator(".remark.note").getByRole("button").click();
  await expect(page.getByRole("note")).toHaveCount(0);
  await expect(ui.rowLabels).toHaveCount(2);
  await expect(page).toHaveURL(/words=1/);
});

test("letters stay text", async ({ page }) => {
  const ui = await open(page, `e=${encodeURIComponent("'<img src=x>' '</script>'")}&step=last`);
  await expect(ui.figure.locator("svg")).toContainText("<img src=x>");
  await expect(ui.table).toContainText("</script>");
  await expect(page.locator("img")).toHaveCount(0);
});

test("every example of the syntax card is read without an error or a note", async ({ page }) => {
  const ui = await open(page, PAPER);
  const card = page.getByRole("dialog", { name: "Help" }).locator(".syntax button");
  await ui.button("Help").click();
  await expect(card.first()).toBeVisible();
  for (const [place, example] of (await card.allTextContents()).entries()) {
    const before = await ui.readsAs.textContent();
    await card.nth(place).click();
    await expect(ui.expression).toHaveValue(example);
    await expect(ui.readsAs).not.toHaveText(before);
    // Each new run starts at its first step.
    await expectStep(ui, 0);
    await expect(page.locator(".remark")).toHaveCount(0);
    await ui.button("Next").click();
    await expectStep(ui, 1);
    await ui.button("Help").click();
  }
});

test("a comparison gives the relation, and a word that can be tried", async ({ page }) => {
  const ui = await open(page, PAPER);
  await ui.tab("Versus").click();
  const other = page.getByRole("textbox", { name: "Compare with" });
  await other.fill("ab<x. x* x*>");
  await expect(page.locator(".relation")).toContainText("=");
  await other.fill("ab<x. x x*>");
  await expect(page.locator(".relation")).toContainText("⊃");
  await page.getByRole("group", { name: "Only in the first" }).getByRole("button").click();
  await expect(page.locator(".answer > .entry")).toHaveText("1");
});

test("a word is stepped through the automaton, with its registers", async ({ page }) => {
  const ui = await open(page, "e=<n.<m.m>n>&tab=word&step=last");
  await page.getByRole("textbox", { name: "Word" }).fill("<x. <x. x> x>");
  await expect(page.locator(".answer > .entry")).toHaveText("1");
  const registers = page.getByRole("list", { name: "Registers" }).getByRole("listitem");
  const here = ui.figure.locator(".here");
  await ui.button("Back to the start").click();
  await expect(here).toHaveAttribute("data-state", "0");
  await ui.button("Read one symbol").click();
  await expect(registers).toHaveText(["1 ↦ x"]);
  await expect(here.locator(".pip")).toHaveText("1");
  await ui.button("Read one symbol").click();
  await expect(registers).toHaveText(["1 ↦ x shadowed", "2 ↦ x"]);
  await page.keyboard.press("End");
  await expect(registers).toHaveText(["no name held"]);
  await page.getByRole("group", { name: "Outside" }).getByRole("button").first().click();
  await expect(page.locator(".answer > .entry")).toHaveText(/[P0]/);
});
