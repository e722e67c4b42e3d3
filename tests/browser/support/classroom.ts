import { expect } from "./fixtures";
import { parts } from "./playground";

/** The parts of an exercise, by their accessible names. */
export const classroom = (scope) => ({
  ...parts(scope),
  turn: scope.getByRole("region", { name: "Your turn" }),
  query: scope.getByLabel("Query", { exact: true }),
  counterexample: scope.getByRole("textbox", { name: "Counterexample" }),
  list: (name) => scope.getByRole("combobox", { name, exact: true }),
  marked: scope.locator("tr.marked > th"),
  scores: scope.getByRole("table", { name: "Scores" }),
});

export async function enter(page, fragment) {
  await page.goto(`./#${fragment}`);
  const ui = classroom(page);
  await expect(ui.turn).toBeVisible();
  return ui;
}

/** Reloads once the address holds this many moves. */
export async function reloadAfter(page, moves) {
  await expect.poll(() => /moves=([^&]*)/.exec(page.url())?.[1].split(".").length).toBe(moves);
  await page.reload();
}

/** A teacher made of two patterns, so that no answer comes from the code under test. */
const oracle = (member, prefix) => (word) => (member.test(word) ? "1" : prefix.test(word) ? "P" : "0");
export const PAPER_ORACLE = oracle(/^ab⟪1\.[1\s]*⟫$/, /^(ε|a|ab|ab⟪1\.[1\s]*)$/);
export const BRACKETED_ORACLE = oracle(/^ab*a$/, /^(ε|ab*)$/);

/** Answers queries for as long as there are any, and tells how many. */
export async function answerAll(ui, answerFor, give) {
  let given = 0;
  for (; await ui.query.isVisible(); given++) {
    const word = await ui.query.textContent();
    await give(answerFor(word));
    await expect.poll(() => ui.query.allTextContents()).not.toEqual([word]);
  }
  return given;
}

/** Takes all three hints, and the move that the last one gives. */
export async function followHints(ui) {
  for (const stage of [1, 2, 3]) {
    await ui.button("Hint").click();
    await expect(ui.turn).toContainText(`Hint ${stage} of 3`);
  }
  await ui.button("Do it for me").click();
  await expect(ui.button("Do it for me")).toBeHidden();
}
