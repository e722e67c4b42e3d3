import { expect } from "./fixtures";

/** The parts of the page, by their accessible names. */
export function parts(page) {
  const button = (name) => page.getByRole("button", { name, exact: true });
  const table = page.getByRole("table", { name: "Observation table" });
  const figure = page.getByRole("figure", { name: "Hypothesis" });
  return {
    button,
    table,
    figure,
    tab: (name) => page.getByRole("tab", { name }),
    expression: page.getByRole("textbox", { name: "Expression" }),
    status: page.getByRole("status"),
    alert: page.getByRole("alert"),
    timeline: page.getByRole("slider", { name: "Timeline" }),
    readsAs: page.locator(".reads-as"),
    counts: page.locator(".counts"),
    states: figure.locator(".state"),
    rowLabels: table.getByRole("rowheader"),
    row: (label) =>
      table.getByRole("row").filter({ has: page.getByRole("rowheader", { name: spaced(label) }) }),
  };
}

/** A word's accessible name may have spaces between its symbols. */
const spaced = (word) => new RegExp(`^${[...word].map((symbol) => symbol.replace(".", "\\.")).join(" ?")}$`);

/** Opens a link and waits for its step. */
export async function open(page, fragment = "") {
  await page.goto(`./#${fragment}`);
  const found = parts(page);
  await expect(found.status).not.toBeEmpty();
  return found;
}

export const PAPER = "e=ab<n.n*>";

/** An expression whose minimal automaton has 2^(k+1) + 4 states. */
export const suffix = (k) => `<n.(a+n)* n (a+n){${k}}>`;

export const expectStep = (ui, step) => expect(ui.timeline).toHaveAttribute("aria-valuenow", String(step));
