import { expectAccessible } from "./support/access";
import {
  answerAll,
  BRACKETED_ORACLE,
  classroom,
  enter,
  followHints,
  PAPER_ORACLE,
} from "./support/classroom";
import { expect, test } from "./support/fixtures";
import { expectStep, open, PAPER } from "./support/playground";
import { hostPage } from "./support/site";

/** Each exercise in order, the size of its minimal automaton, and who answers if the person has to. */
const COURSE = [
  ["closed", 2],
  ["automaton", 3],
  ["consistent", 3],
  ["prefix", 4, BRACKETED_ORACLE],
  ["binder", 7, PAPER_ORACLE],
  ["illegal", 7],
  ["depth", 9],
  ["shadowing", 10],
  ["sessions", 12],
  ["mealy", 4],
  // It is watched, not played, and has tests of its own.
  ["lock"],
];

for (const [place, [id, states, oracle]] of COURSE.slice(0, -1).entries())
  test(`the exercise "${id}" can be solved, and leads on`, async ({ page }) => {
    const ui = await enter(page, `lesson=${id}`);
    await expect(page.getByText(`exercise ${place + 1} of ${COURSE.length}`)).toBeVisible();
    const fill = ui.button("Ask for every empty cell");
    while (!(await ui.scores.isVisible())) {
      if (await ui.query.isVisible()) await answerAll(ui, oracle, (key) => ui.button(key).click());
      else if (await fill.isVisible()) await fill.click().then(() => expect(fill).toBeHidden());
      else await followHints(ui);
    }
    await expect(page.locator(".state-count")).toContainText(new RegExp(`^${states} states`));
    await ui.button("Next exercise").click();
    await expect(page).toHaveURL(new RegExp(`lesson=${COURSE[place + 1][0]}`));
    await expect(ui.scores).toBeHidden();
  });

test("the course opens from the playground, and Back and its own button return", async ({ page }) => {
  await open(page, "e=a*b&step=2");
  const ui = classroom(page);
  await ui.button("Classroom").click();
  const exercises = page.getByRole("list", { name: "Exercises" }).getByRole("button");
  await expect(exercises).toHaveCount(COURSE.length);
  await exercises.nth(3).click();
  await expect(ui.query).toHaveText("ε");
  await page.goBack();
  await ui.button("Back to the playground").click();
  await expect(ui.expression).toHaveValue("a*b");
  await expectStep(ui, 2);
});

test("the playground is as it was left, after an exercise too", async ({ page }) => {
  await open(page, "e=a*b&step=2");
  const ui = classroom(page);
  await ui.button("Classroom").click();
  await page.getByRole("list", { name: "Exercises" }).getByRole("button").nth(3).click();
  await expect(ui.query).toHaveText("ε");
  await ui.button("Classroom").click();
  await ui.button("Back to the playground").click();
  await expect(ui.expression).toHaveValue("a*b");
  await expectStep(ui, 2);
});

test("a link to an unknown exercise says so, and lists the others", async ({ page }) => {
  await page.goto("./#lesson=nothing");
  await expect(page.getByRole("alert")).toContainText("no exercise “nothing”");
  await expect(page.getByRole("list", { name: "Exercises" })).toBeVisible();
});

test("the tour is only offered, shows a plain run and then the paper's, and gives back what it found", async ({
  page,
}) => {
  const ui = await open(page, "e=a*b&step=2");
  const tour = page.getByRole("dialog", { name: "Tour" });
  await expect(tour).toHaveCount(0);
  await ui.button("One-minute tour").click();
  const sentences = [
    "Start with",
    "Start with",
    "Not closed: row a",
    "Counterexample",
    "Not consistent: rows ε and b",
    "Add the column a",
    "2 equivalence",
    "7 states",
    "7 states",
  ];
  for (const [stop, sentence] of sentences.entries()) {
    await expect(tour).toContainText(`${stop + 1} of ${sentences.length}`);
    await expect(ui.status).toContainText(sentence);
    await expect(page.locator("[data-toured]")).toBeInViewport();
    await expect(tour).toBeInViewport({ ratio: 1 });
    await page.keyboard.press("Enter");
  }
  await expect(tour).toHaveCount(0);
  await expect(ui.expression).toHaveValue("a*b");
  await expectStep(ui, 2);

  await ui.button("One-minute tour").click();
  await expect(tour).toBeVisible();
  await ui.expression.fill("ba");
  await expect(tour).toHaveCount(0);
  await expect(ui.expression).toHaveValue("ba");
});

for (const width of [1280, 390])
  test(`at ${width} px the tour covers nothing that it speaks of`, async ({ page }) => {
    await page.setViewportSize({ width, height: 720 });
    await page.goto("./#view=course");
    await classroom(page).button("Take the one-minute tour").click();
    const tour = page.getByRole("dialog", { name: "Tour" });
    const covers = async (selector) => {
      const [a, b] = [await tour.boundingBox(), await page.locator(selector).boundingBox()];
      return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
    };
    const spoken = [
      ".expression",
      ".table-panel",
      ".table-panel table",
      ".sentence",
      ".table-panel table",
      ".table-panel table",
      ".sentence",
      ".expression",
      ".expression",
    ];
    for (const [stop, selector] of spoken.entries()) {
      await expect(tour).toContainText(`${stop + 1} of ${spoken.length}`);
      await expect
        .poll(async () => (await covers("[data-toured]")) || covers(selector), selector)
        .toBe(false);
      await page.keyboard.press("Enter");
    }
  });

test("both sides play embedded, and take neither the focus nor the keys of the page", async ({
  page,
  serve,
  baseURL,
}) => {
  const demos = ["mode=teacher&alphabet=a", "lesson=closed&panels=automaton"]
    .map((options) => `<nlstar-demo options="${options}"></nlstar-demo>`)
    .join("");
  const html = hostPage(`<script async src="${baseURL}nlstar-demo.js"></script><input autofocus>${demos}`);
  await page.setViewportSize({ width: 800, height: 1400 });
  await page.goto(await serve({ base: "/", files: { "index.html": html } }));
  const [teacher, learner] = [0, 1].map((place) =>
    classroom(page.locator("nlstar-demo").nth(place).frameLocator("iframe")),
  );
  await expect(teacher.query).toHaveText("ε");
  await expect(learner.table).toBeVisible();
  await page.keyboard.type("1h");
  await expect(page.getByRole("textbox")).toHaveValue("1h");

  await teacher.button("1").click();
  await expect(teacher.query).toHaveText("a");
  await page.keyboard.press("1");
  await expect(teacher.counterexample).toBeFocused();
  await teacher.button("Accept").click();
  await expect(teacher.status).toContainText("You taught an automaton of 1 state");

  await learner.button("Ask for every empty cell").click();
  await learner.button("Not closed").click();
  await learner.list("New row").selectOption("a");
  for (const name of ["Move it into S", "Ask for every empty cell", "Conjecture"])
    await learner.button(name).click();
  await expect(learner.status).toContainText("You found the language");
});

const TEACHER = `mode=teacher&${PAPER}`;
const T3 = `mode=learner&${PAPER}&moves=fill.row_3.fill.conjecture.absorb.fill`;

/** Each view: its link, something that shows it is all there, and a button that opens it. */
const VIEWS = {
  course: ["view=course", ".copyable", "Make an exercise link"],
  tour: [PAPER, ".tour", "One-minute tour"],
  query: ["lesson=binder", ".mistake", "1"],
  verdict: [`${TEACHER}&auto=1&moves=in_2-3-0-1`, ".samples button"],
  clash: ["mode=teacher&alphabet=a%20b&moves=P_e.0_2.0_3.in_2-3", ".claim"],
  scores: [`${TEACHER}&auto=1&moves=in_2-3-0-1.accept`, ".scores"],
  judging: [`${T3}.hint.hint.hint`, "tr.marked"],
  mending: [`${T3}.inconsistent&embed=1`, ".mending"],
  guessing: [T3, ".reply", "Guess the expression"],
};

for (const [name, [link, ready, press]] of Object.entries(VIEWS))
  test(`the classroom is accessible: ${name}`, async ({ page }) => {
    await page.goto(`./#${link}`);
    if (press) await classroom(page).button(press).click();
    await expect(page.locator(ready).first()).toBeVisible();
    await expectAccessible(page);
  });
