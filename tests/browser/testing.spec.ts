// Tests in place of equivalence queries: their steps, their lesson and their part of the lab.
import { expectAccessible } from "./support/access";
import { expect, test } from "./support/fixtures";
import { open } from "./support/playground";

const LOCK = "e=[1-3]* 23132 [1-3]*&prefix=0";

test("a failing test is cut into its three parts", async ({ page }) => {
  const ui = await open(page, "e=(a+b)*aba&prefix=0&tests=wp&step=2");
  await expect(ui.status).toContainText(/Test \d+ fails: access word ε, middle aba, suffix ε/);
  const parts = page.getByRole("group", { name: "The failing test" }).locator(".part");
  await expect(parts).toHaveText(["εaccess word", "abamiddle", "εsuffix"]);
  await expect(ui.counts).toContainText("tests");
  await expectAccessible(page);
});

test("the last step says what the tests guarantee, and what they missed", async ({ page }) => {
  const ui = await open(page, `${LOCK}&tests=wp&step=last`);
  await expect(ui.status).toContainText("passed the tests: the Wp suite of 40 words");
  await expect(ui.status).toContainText("But it is wrong: the tests missed 23132");
  await page.getByRole("button", { name: /^Options/ }).click();
  await page.getByLabel("Extra states").fill("4");
  await expect(page).toHaveURL(/tests=wp&extra=4/);
  await page.getByLabel("Equivalence queries").selectOption("");
  await expect(ui.counts).not.toContainText("tests");
});

test("the lock's lesson ends at the least K", async ({ page }) => {
  const ui = await open(page, "lesson=lock");
  const brief = page.getByRole("region", { name: "Exercise" });
  const choose = (extra) => brief.getByRole("button", { name: `K = ${extra}` }).click();
  await choose(4);
  await expect(brief).toContainText("Would a smaller K have done?");
  await choose(3);
  await expect(brief).toContainText("The lock stayed shut");
  await expect(ui.status).toContainText("missed 23132");
  await choose(4);
  await expect(brief).toContainText("Done: 4 is the least K");
  await expectAccessible(page);
});

test("the lab compares the ways to test, and a row opens its run", async ({ page }) => {
  await page.goto(`./#${LOCK}&view=lab`);
  const rows = page.getByRole("table", { name: "Ways to test" }).getByRole("row");
  await expect(rows.last()).toContainText("Yes, with all 9 seeds", { timeout: 90_000 });
  const wp = rows.filter({ has: page.getByRole("button", { name: "Wp suite, K = 2" }) });
  await expect(wp).toContainText(/No: stops at 1 state\s*40/);
  await wp.click();
  await expect(page.getByRole("status")).toContainText("missed 23132");
});
