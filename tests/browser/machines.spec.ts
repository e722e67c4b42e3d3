import { expect, test } from "./support/fixtures";
import { open, parts } from "./support/playground";

const LAMP = `digraph { __start -> dark
  dark -> dim [label="press / click"]; dim -> half [label="press / click"]; half -> lit [label="press / click"]
  lit -> dark [label="press / <b>off</b>"] }`;

/** Eight long inputs that have to come in order. Any other leads to one sink, with an output of its own. */
const STEPS = ["One", "Two", "Four", "Six", "Eight", "Nine", "Zero", "Last"].map((name) => `SendPart${name}`);
const PROTOCOL = `digraph { __start -> s0
  ${STEPS.flatMap((_, state) =>
    STEPS.map((input, place) =>
      place === state
        ? `s${state} -> s${(state + 1) % STEPS.length} [label="${input} / PartAccepted"]`
        : `s${state} -> sink [label="${input} / FatalAlert${place}"]`,
    ),
  ).join("\n")}
  sink -> sink [label="${STEPS.join(", ")} / ConnectionClosed"] }`;

const link = (machine, rest = "") => `e=${encodeURIComponent(machine)}&${rest}`;

test("a Mealy table holds outputs, explains them, and is refuted by one", async ({ page }) => {
  const ui = await open(page, link(LAMP));
  await ui.table.getByRole("cell", { name: "click" }).last().hover();
  await expect(page.locator(".table-panel .explanation")).toContainText("The cell keeps the last output");
  await ui.button("Next").click();
  await ui.button("Next").click();
  await expect(ui.status).toContainText("ends with the output <b>off</b>, but H1 says click");
  await expect(page.locator(".wrongly")).toHaveText("should be <b>off</b>");
  await ui.button("Last").click();
  await expect(ui.states).toHaveCount(4);
  await expect(ui.figure.locator(".edge text", { hasText: "press / <b>off</b>" })).toHaveCount(1);
});

test("a word is built from the inputs, and shows where the hypothesis goes wrong", async ({ page }) => {
  await open(page, link(LAMP, "step=1&tab=word&word=press press press"));
  await expect(page.locator(".answer")).toContainText("H1 gives the same outputs");
  await page.getByRole("group", { name: "Add an input" }).getByRole("button").click();
  await expect(page.locator(".answer")).toContainText("H1 goes wrong at input 4");
  await expect(page.locator(".square.differs")).toHaveCount(1);
});

test("a crowded machine has short forms, and folds its sink and loops until asked", async ({ page }) => {
  const ui = await open(page, link(PROTOCOL, "step=last"));
  await expect(ui.states).toHaveCount(8);
  await expect(page.getByRole("group", { name: "Legend" })).toContainText("SPO SendPartOne");
  const column = ui.table.getByRole("columnheader").locator(".math").first();
  await column.hover();
  await expect(column).toHaveAttribute("title", "SendPartEight");
  await ui.button("Sinks").click();
  await expect(ui.states).toHaveCount(9);
  await expect(ui.figure.locator(".edge .output", { hasText: "CC" })).toHaveCount(0);
  await ui.button("Loops").click();
  await expect(ui.figure.locator(".edge .output", { hasText: "CC" })).toHaveCount(1);
  await expect(page).toHaveURL(/dead=1&loops=1/);
});

test("Versus gives both machines' replies", async ({ page }) => {
  const other = LAMP.replace("<b>off</b>", "bang");
  await open(page, link(LAMP, `tab=versus&versus=${encodeURIComponent(other)}`));
  const last = page.getByRole("table", { name: "Both replies" }).getByRole("row").last();
  await expect(last.getByRole("cell")).toHaveText(["<b>off</b>", "bang"]);
});

test("a Moore machine from the gallery has its outputs in its states", async ({ page }) => {
  const ui = await open(page);
  await ui.button("Examples").click();
  await page.getByText("A pedestrian crossing").click();
  await expect(ui.table).toContainText("drive");
  await ui.button("Last").click();
  await expect(ui.states.locator(".output")).toHaveText(["drive", "slow", "walk", "drive"]);
});

test("the lab compares the learners on a machine, with no word of P", async ({ page }) => {
  await page.goto(`./#${link(LAMP, "view=lab")}`);
  await expect(parts(page).status).toContainText("runs compared");
  await expect(page.getByRole("heading", { name: "Which learner needs least?" })).toBeVisible();
  await expect(page.locator(".lab")).not.toContainText(/\bP\b/);
});

test("a chosen counterexample may be typed in short forms, and its link has the full names", async ({
  page,
}) => {
  const long = LAMP.replaceAll("press", "PressTheButton");
  const ui = await open(page, link(long, "step=2"));
  await ui.button("Choose another").click();
  await page.getByRole("textbox", { name: "Counterexample" }).fill("PTB PTB PTB PTB PTB");
  await ui.button("Use it").click();
  await expect(page).toHaveURL(/given=(.*PressTheButton){5}/);
  await expect(ui.status).toContainText("Counterexample: PTB PTB PTB PTB ends");
});

test("an embed shows a machine with its legend", async ({ page }) => {
  const ui = await open(page, link(PROTOCOL, "embed=1&panels=automaton&step=last"));
  await expect(ui.states).toHaveCount(8);
  await expect(page.getByRole("group", { name: "Legend" })).toBeVisible();
});
