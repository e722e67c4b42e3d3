// Plain L* as the books teach it: no binders, chosen counterexamples, and a hypothesis built by hand.
import { expectAccessible, tabTo } from "./support/access";
import { answerAll, classroom, enter } from "./support/classroom";
import { expect, test } from "./support/fixtures";
import { expectStep, open } from "./support/playground";

const EVEN = "e=(00+11+(01+10)(00+11)*(01+10))*&prefix=0";
const angluin = (page) => page.getByRole("checkbox", { name: "Angluin’s L*" });

test("Angluin's example comes from the gallery, and nothing on the page speaks of binders", async ({
  page,
}) => {
  const ui = await open(page, "e=a");
  await ui.button("Examples").click();
  await page.getByRole("button", { name: "Angluin’s own example" }).click();
  await expect(angluin(page)).toBeChecked();
  await ui.button("Last").click();
  await expect(ui.counts).toHaveText(/27 membership.*3 equivalence/);
  await expect(ui.states).toHaveCount(4);
  await expect(page).toHaveURL(/given=11%2C011/);
  await expect(page.getByRole("main")).not.toContainText(/depth|bound|binder|⊥|\bP\b|'0'/i);
});

test("a typed counterexample takes the teacher's place, and the run goes on from it", async ({ page }) => {
  const ui = await open(page, `${EVEN}&step=4`);
  await expect(ui.status).toContainText("Counterexample: 10 is");
  await ui.button("Choose another").click();
  const field = page.getByRole("textbox", { name: "Counterexample" });
  await field.fill("00");
  await field.press("Enter");
  await expect(ui.alert).toContainText("“00” is no counterexample: H1 is right about it.");
  await expect(field).toHaveValue("00");
  await field.fill("11");
  await field.press("Enter");
  await expect(ui.status).toContainText("Counterexample: 11 is");
  await expectStep(ui, 4);
  await ui.button("Last").click();
  await expect(ui.counts).toHaveText(/27 membership.*3 equivalence/);
  await expect(page).toHaveURL(/given=1%201&/);

  await ui.expression.fill("0*");
  await expect(page).not.toHaveURL(/given/);
  await expect(ui.alert).toBeHidden();
});

test("a link's word that refutes nothing is named, and the run is shown up to there", async ({ page }) => {
  const ui = await open(page, `${EVEN}&given=11,1&step=last`);
  await expect(ui.alert).toContainText("“1” is no counterexample: H2");
  await expect(ui.status).toContainText("whether H2");
  await ui.button("Choose another").click();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await ui.button("Let the teacher choose").click();
  await expect(ui.status).toContainText("Counterexample: 011 is");
  await expect(ui.alert).toBeHidden();
});

test("a student whose paper has another column goes on from that table as the learner", async ({ page }) => {
  await open(page, "e=((0+1)(0+1))*+(0+10*1)*&prefix=0&step=6");
  const ui = classroom(page);
  await expect(ui.status).toContainText("Not consistent");
  await ui.button("Mend it your way").click();
  await ui.list("First row").selectOption({ label: "ε" });
  await ui.list("Second row").selectOption({ label: "0" });
  await ui.list("Symbol").selectOption({ label: "1" });
  await page.getByRole("button", { name: "Add the column" }).click();
  await expect(ui.status).toContainText("Add the column 1, which tells ε from 0");
});

test("as the learner too, a student can choose the counterexample", async ({ page }) => {
  const ui = await enter(page, `mode=learner&${EVEN}&moves=fill.row_2.fill.conjecture`);
  await expect(ui.status).toContainText("Counterexample: 10 is");
  await ui.button("Choose another").click();
  await ui.counterexample.fill("11");
  await ui.button("Use it").click();
  await expect(ui.status).toContainText("Counterexample: 11 is");
  await ui.button("Take in the counterexample").click();
  await expect(ui.row("111")).toBeVisible();
});

test("Angluin's L* carries into teaching, and what was taught opens on the timeline", async ({ page }) => {
  await open(page, "e=(aaa)*");
  const ui = classroom(page);
  await angluin(page).check();
  await ui.button("Classroom").click();
  await expect(angluin(page)).toBeChecked();
  await ui.button("Teach it").click();
  await expect(ui.query).toHaveText("ε");
  await expect(ui.button("P")).toBeHidden();
  const thirds = (word) => (word === "ε" || word.length % 3 === 0 ? "1" : "0");
  const answer = () => answerAll(ui, thirds, (key) => ui.button(key).click());
  await answer();
  await ui.counterexample.fill("aaaaaa");
  await ui.button("Refute").click();
  await expect(ui.query).toBeVisible();
  await answer();
  await ui.button("Accept").click();
  await ui.button("Watch your run step by step").click();
  for (let step = 1; step <= 4; step++) {
    await ui.button("Next").click();
    await expectStep(ui, step);
  }
  await expect(ui.status).toContainText("Counterexample: aaaaaa is");
});

test("Angluin's L* carries into learning a hidden language", async ({ page }) => {
  await open(page, "e=a*b&prefix=0");
  const ui = classroom(page);
  await ui.button("Classroom").click();
  await ui.button("Start learning").click();
  await ui.button("Ask for every empty cell").click();
  await expect(ui.button("Closed")).toBeVisible();
  await expect(page).toHaveURL(/prefix=0/);
  await expect(page.getByRole("main")).not.toContainText(/depth|bound|binder|⊥|\bP\b/i);
});

test("a student builds the hypothesis by keyboard on a phone, and is told what is wrong", async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 800 });
  const ui = await enter(page, "lesson=automaton");
  const choice = (name) => ui.turn.getByRole("group", { name: "Choices" }).getByRole("button", { name });
  const press = async (...names) => {
    for (const name of names) {
      await tabTo(page, choice(name));
      await page.keyboard.press("Enter");
    }
  };
  await press(/^ε$/, /^a$/, /^a ?b$/, /^a ?b ?b$/, "Check");
  await expect(ui.alert).toContainText("Rows ε and a are alike");
  await expect(ui.marked).toHaveCount(2);
  await press(/^a$/, "Check");
  await expect(ui.states).toHaveCount(3);
  await press("row ε");
  await expect(ui.status).toContainText("Which states accept");
  await press("row ε", /row a ?b ?\)/, "Check");
  await expect(ui.status).toContainText("Where does a lead from q0");
  await press(/row a ?b ?b/);
  await expect(ui.alert).toContainText("the state of row a, which differs from row abb in column ε");
  for (const [index, state] of [0, 2, 1, 1, 0, 1].entries()) {
    await expect(page.getByText(`${6 - index} choice`)).toBeVisible();
    await press(new RegExp(`^q ?${state}`));
  }
  await expect(ui.figure).toContainText("q2: accepting. On a to q0. On b to q1.");
  await expectAccessible(page);
  await ui.button("Conjecture").click();
  await expect(ui.status).toContainText("2 wrong moves were put right");
  await expect(ui.status).not.toContainText("hint");
});
