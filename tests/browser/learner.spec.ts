import { tabTo } from "./support/access";
import { classroom, enter, reloadAfter } from "./support/classroom";
import { expect, test } from "./support/fixtures";
import { open, PAPER } from "./support/playground";
import { download } from "./support/site";

const HIDDEN = `mode=learner&${PAPER}`;
/** The paper's table T3, which is neither closed nor consistent. */
const T3 = `${HIDDEN}&moves=fill.row_3.fill.conjecture.absorb.fill`;

test("the keyboard alone learns the paper's example, with a mistake, an undo and a reload", async ({
  page,
}) => {
  const { keyboard } = page;
  const ui = await enter(page, HIDDEN);
  const press = async (name) => {
    await expect(ui.button(name)).toBeEnabled();
    await tabTo(page, ui.button(name));
    await keyboard.press("Enter");
  };
  const choose = async (name, label) => {
    await tabTo(page, ui.list(name));
    const place = (await ui.list(name).locator("option").allTextContents()).indexOf(label);
    await keyboard.press("Home");
    for (let down = 1; down < place; down++) await keyboard.press("ArrowDown");
    await expect(ui.list(name).locator(":checked")).toHaveText(label);
  };
  const fill = () => press("Ask for every empty cell");
  const addColumn = async (first, second, symbol, column) => {
    await press("Not consistent");
    await expect(ui.list("First row")).toBeFocused();
    await choose("First row", first);
    await choose("Second row", second);
    await choose("Symbol", symbol);
    await choose("Column", column);
    await keyboard.press("Tab");
    await keyboard.press("Enter");
    await fill();
  };

  await tabTo(page, page.getByRole("group", { name: "Cells" }));
  for (const key of ["Control+Home", "ArrowRight"]) await keyboard.press(key);
  for (const membership of [1, 2]) {
    await keyboard.press("ArrowDown");
    await keyboard.press("Enter");
    await expect(ui.counts).toContainText(`${membership} membership`);
  }
  await fill();
  await expect(ui.button("Closed")).toBeFocused();
  await keyboard.press("Enter");
  await expect(ui.alert).toContainText("The table is not closed");
  await expect(ui.marked).toHaveText(["b"]);
  await press("Not closed");
  await expect(ui.list("New row")).toBeFocused();
  await choose("New row", "b");
  await press("Move it into S");
  await expect(ui.status).toContainText("Move b into S");
  await keyboard.press("u");
  await expect(ui.list("New row")).toBeFocused();
  await choose("New row", "b");
  await press("Move it into S");
  await fill();
  for (const next of ["Closed", "Consistent", "Conjecture", "Take in the counterexample"]) {
    await expect(ui.button(next)).toBeFocused();
    await keyboard.press("Enter");
  }
  await fill();

  await reloadAfter(page, 11);
  // nL* would close the table first, and take ε and ab as its witnesses.
  await addColumn("ab", "a", "⟪", "ε");
  await press("Not closed");
  await expect(ui.list("New row")).toBeFocused();
  await choose("New row", "a⟪1.");
  await press("Move it into S");
  await fill();
  await addColumn("ε", "a", "b", "ε");
  await press("Conjecture");
  await expect(ui.status).toContainText("2 equivalence queries. It is a b ⟨1. 1*⟩.");
  await expect(ui.scores.getByRole("row", { name: "nL*" }).getByRole("cell")).toHaveText(["49", "2"]);
  await expect(ui.states).toHaveCount(5);
});

test("rows are picked by pointing, and a wrong pick gets its reason with the rows marked", async ({
  page,
}) => {
  const ui = await enter(page, T3);
  const point = (label) => ui.row(label).getByRole("rowheader").click();
  const add = page.getByRole("button", { name: "Add the column" });
  await ui.button("Not consistent").click();
  await expect(add).toBeDisabled();
  await point("ε");
  await point("a");
  await ui.list("Symbol").selectOption("⟪");
  await expect(ui.marked).toHaveText(["ε", "a", "⟪1.", "a⟪1."]);
  await add.click();
  await expect(ui.alert).toContainText("After ⟪ they are still alike");
  await point("ab");
  await add.click();
  await expect(ui.status).toContainText("Add the column ⟪, which tells a from ab.");
  await ui.button("Ask for every empty cell").click();
  await ui.button("Not closed").click();
  await expect(ui.list("New row")).toBeVisible();
  await point("bb");
  await expect(ui.alert).toContainText("bb is nothing new: it is alike to b");
  await expect(ui.marked).toHaveText(["b", "bb"]);
  await point("b⟪1.");
  await expect(ui.status).toContainText("Move b⟪1. into S");
});

test("a move that is made reads as done, and binders are not spoken of before there are any", async ({
  page,
}) => {
  const ui = await enter(page, "mode=learner&e=(aaa)*&prefix=0&moves=fill.row_2.fill.conjecture");
  await expect(ui.turn).toContainText("Its prefixes become rows of S.");
  await expect(ui.turn).not.toContainText("binders");
  await ui.button("Take in the counterexample").click();
  await expect(ui.status).toHaveText(
    "✓ Done: Add the 2 missing prefixes of aaa to S. Now 2 cells are empty.",
  );
  await ui.button("Ask for every empty cell").click();
  await ui.button("Not consistent").click();
  await expect(ui.list("Symbol").locator("option:not([hidden])")).toHaveText(["a"]);
  await ui.list("First row").selectOption("a");
  await ui.list("Second row").selectOption("aa");
  await ui.list("Symbol").selectOption("a");
  await page.getByRole("button", { name: "Add the column" }).click();
  await expect(ui.status).toContainText("✓ Done: Add the column a");
});

test("hints tell what to check, then where, then the move", async ({ page }) => {
  const ui = await enter(page, T3);
  await page.keyboard.press("h");
  await expect(ui.turn).toContainText("Check closedness");
  await expect(ui.marked).toHaveCount(0);
  await page.keyboard.press("h");
  await expect(ui.marked).toHaveText(["⟪1."]);
  await page.keyboard.press("h");
  await ui.button("Do it for me").click();
  await expect(ui.status).toContainText("Move ⟪1. into S");
  await expect(ui.counts).toContainText("3 hints");
});

test("a wrong guess gets a separating word, and a right one ends the exercise", async ({ page }) => {
  const ui = await enter(page, HIDDEN);
  await ui.button("Guess the expression").click();
  const guess = async (text) => {
    await page.getByRole("textbox", { name: "Guess" }).fill(text);
    await page.keyboard.press("Enter");
  };
  await guess("ab<x. x");
  await expect(ui.alert).toBeVisible();
  await guess("ab<x. x>");
  await expect(ui.status).toContainText("ab⟪1.⟫ is in the language, but not in your guess");
  await expect(ui.counts).toContainText("1 equivalence");
  await guess("ab<y. y* y*>");
  await expect(ui.status).toContainText("You found the language");
  await expect(page.getByRole("figure", { name: "Target" })).toBeVisible();
  await ui.button("Undo").click();
  await expect(ui.button("Ask for every empty cell")).toBeVisible();
  await expect(ui.button("Target")).toHaveCount(0);
});

test("an exercise link, and every screen that it leads to, keep the expression out of sight", async ({
  page,
}) => {
  await open(page, "e=a(bb){3}");
  const ui = classroom(page);
  await ui.button("Export").click();
  const exported = async (name) => (await download(page, ui.button(`Save ${name}`))).text;
  const secret = /\(b( |\\,\\allowbreak )?b\)|%28bb/;
  for (const name of ["JSON", "Handout"]) expect(await exported(name)).toMatch(secret);
  await page.keyboard.press("Escape");
  await ui.button("Classroom").click();
  await ui.button("Make an exercise link").click();
  const address = await page.getByRole("textbox", { name: "exercise link" }).inputValue();
  expect(address).toMatch(/[#&]x=/);
  await expect(page.getByText("works on this computer only")).toBeVisible();
  expect(address).not.toMatch(secret);

  await page.goto("about:blank");
  await page.goto(`${address}&moves=fill.row_3.fill.conjecture&view=lab&tab=versus&show=target`);
  await expect(ui.button("Take in the counterexample")).toBeVisible();
  await expect(ui.button("Target")).toHaveCount(0);
  await expect(ui.tab("Compare")).toHaveCount(0);
  const expectHidden = async () => {
    const fields = await page.locator("textarea, input").evaluateAll((all) => all.map(({ value }) => value));
    const seen = [await page.title(), await page.locator("body").textContent(), page.url(), ...fields];
    expect(seen.join("\n")).not.toMatch(secret);
  };
  await expectHidden();
  await ui.button("Share").click();
  await expect(page.getByRole("textbox", { name: "snippet" })).toHaveValue(/x=/);
  await expectHidden();
  await page.keyboard.press("Escape");
  await ui.button("Export").click();
  for (const name of ["JSON", "Handout"]) expect(await exported(name)).not.toMatch(secret);
  await page.keyboard.press("Escape");
  await ui.button("Classroom").click();
  await expect(ui.expression).toBeVisible();
  await expectHidden();
  await ui.button("Resume your exercise").click();
  await expect(ui.button("Take in the counterexample")).toBeVisible();
});

test("an exercise that cannot be set says why, and leads back", async ({ page }) => {
  await page.goto("./#mode=learner&e=a(");
  const ui = classroom(page);
  await expect(ui.alert).toBeVisible();
  await ui.button("To the classroom").click();
  await ui.button("Start learning").click();
  await expect(ui.button("Ask for every empty cell")).toBeFocused();
});
