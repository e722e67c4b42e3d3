import { tabTo } from "./support/access";
import { answerAll, classroom, enter, PAPER_ORACLE, reloadAfter } from "./support/classroom";
import { expect, test } from "./support/fixtures";
import { open, PAPER } from "./support/playground";

const ALPHABET = "mode=teacher&alphabet=a%20b";

test("the keyboard alone teaches the paper's example, with a mistake, an undo and a reload", async ({
  page,
}) => {
  const { keyboard } = page;
  const ui = await enter(page, ALPHABET);
  await expect(ui.query).toHaveText("ε");
  await keyboard.press("1");
  await expect(ui.query).toHaveText("a");
  await keyboard.press("u");
  await expect(ui.query).toHaveText("ε");
  let answers = await answerAll(ui, PAPER_ORACLE, (key) => keyboard.press(key));

  await expect(ui.counterexample).toBeFocused();
  await keyboard.type("ab<x.");
  await keyboard.press("Enter");
  await expect(ui.alert).toContainText("is not balanced");
  await keyboard.type(">");
  await keyboard.press("Enter");
  await expect(ui.query).toHaveText("⟪1.");
  await keyboard.press("1");
  await expect(ui.alert).toContainText("leaves 1 binder open");

  await reloadAfter(page, 4);
  await expect(ui.query).toHaveText("⟪1.");
  answers += await answerAll(ui, PAPER_ORACLE, (key) => keyboard.press(key));
  expect(answers).toBeLessThan(25);
  await expect(ui.states).toHaveCount(5);
  await expect(page.getByRole("group", { name: "About this automaton" })).toContainText("a b ⟨1. 1*⟩");
  await expect(page.getByRole("group", { name: "It accepts" })).toContainText("ab⟪1.1⟫");
  await keyboard.press("Shift+Tab");
  await expect(ui.button("Accept")).toBeFocused();
  await keyboard.press("Enter");
  await expect(ui.status).toContainText(`7 states with ${answers} membership queries and 1 counterexample`);
});

test("keys that come faster than the replays are all played, and those left over are not", async ({
  page,
}) => {
  const ui = await enter(page, ALPHABET);
  await page.evaluate(() =>
    [..."pp011"].forEach((key) => dispatchEvent(new KeyboardEvent("keydown", { key }))),
  );
  await expect(ui.counterexample).toBeVisible();
  await expect(ui.counts).toHaveText("3 membership · 1 equivalence");
  await expect(ui.alert).toHaveCount(0);
});

test("a clash names both claims, and either can be changed", async ({ page }) => {
  const ui = await enter(page, `${ALPHABET}&deduce=0`);
  for (const answer of ["P", "0", "P", "0", "1"]) await ui.button(answer).click();
  await expect(ui.alert).toContainText(
    "0 for a says that no word of the language begins with it, but ab does",
  );
  const claim = (text) => page.getByRole("group", { name: text });
  await claim(/answered 1 for/)
    .getByRole("button", { name: "Change to 0" })
    .click();
  await expect(ui.counterexample).toBeVisible();
  await ui.button("Undo").click();
  await tabTo(page, claim(/answered 0 for/).getByRole("button", { name: "Change to P" }));
  await page.keyboard.press("Enter");
  await expect(ui.alert).toHaveCount(0);
  await expect(ui.row("a").locator(".cell")).toHaveText(["P"]);
});

test("a counterexample against an earlier answer can be taken back", async ({ page }) => {
  const ui = await enter(page, `${ALPHABET}&moves=P_e.0_2.0_3`);
  await ui.counterexample.fill("ab");
  await ui.button("Refute").click();
  await expect(ui.turn).toContainText("You answered 0 for a.");
  await ui.button("Take it back").click();
  await expect(ui.button("Accept")).toBeVisible();
});

test("the expression on screen can be taught: it checks answers, gives them, and scores the strategies", async ({
  page,
}) => {
  await open(page, PAPER);
  const ui = classroom(page);
  await ui.button("Classroom").click();
  await ui.button("Teach it").click();
  await ui.button("0").click();
  await expect(ui.alert).toContainText("by your expression, ε is P");
  await page.getByRole("checkbox", { name: "Answer membership automatically" }).check();
  await ui.button("Accept").click();
  await expect(ui.alert).toContainText("wrongly rejects a word of 4 symbols");
  await page
    .getByRole("group", { name: "It rejects" })
    .getByRole("button", { name: "b", exact: true })
    .click();
  await page.keyboard.press("Enter");
  await expect(ui.alert).toContainText("agree, and both reject it");
  await ui.counterexample.fill("ab<me. >");
  await page.keyboard.press("Enter");
  await expect(ui.status).toContainText("conjectures H2");
  await ui.button("Accept").click();
  const cost = (who) => ui.scores.getByRole("row", { name: who }).getByRole("cell");
  await expect(ui.scores.getByRole("rowheader")).toHaveCount(8);
  await expect(cost("you")).toHaveText(await cost("shortest").allTextContents());
  await ui.button("Watch your run step by step").click();
  await expect(ui.expression).toHaveValue("ab<n.n*>");
});

test("an alphabet is all that is needed, and its letters may be words or markup", async ({ page }) => {
  await page.goto("./#view=course");
  const ui = classroom(page);
  const alphabet = page.getByRole("textbox", { name: "Alphabet" });
  await alphabet.fill("login +");
  await expect(ui.alert).toBeVisible();
  await alphabet.fill("login '<img src=x>'");
  await expect(ui.alert).toHaveCount(0);
  await alphabet.press("Enter");
  await ui.button("P").click();
  await expect(ui.query).toContainText("<img src=x>");
  await answerAll(
    ui,
    () => "P",
    (key) => ui.button(key).click(),
  );
  await ui.counterexample.fill("login login");
  await ui.button("Refute").click();
  await expect(ui.query).toContainText("login");
});

test("a tree learner can be taught too", async ({ page }) => {
  const ui = await enter(page, `${ALPHABET}&learner=ttt`);
  await answerAll(
    ui,
    (word) => (/^(ε|a*)$/.test(word) ? "1" : "0"),
    (key) => page.keyboard.press(key),
  );
  await ui.button("Accept").click();
  await expect(ui.status).toContainText("You taught an automaton of 2 states");
});

test("a damaged link plays as far as it can, says so, and goes on from there", async ({ page }) => {
  const ui = await enter(page, `${ALPHABET}&moves=P_e.P_2.nonsense.0_3`);
  await expect(ui.alert).toContainText("cannot be read");
  await expect(ui.query).toHaveText("b");
  await ui.button("Undo").click();
  await expect(ui.query).toHaveText("a");
  await expect(ui.alert).toHaveCount(0);
});
