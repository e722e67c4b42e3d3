import { readFile } from "node:fs/promises";
import { expect } from "./fixtures";
import { PAPER, parts } from "./playground";

/** Letters that mean something in HTML, DOT, LaTeX, Markdown or a spreadsheet. */
export const HOSTILE_LETTERS = ["a_b", "50%", '"', "\\", "=1+1", "</script>", "<img src=x>", "α"];
export const HOSTILE = HOSTILE_LETTERS.map((letter) => `'${letter}'`).join(" ");

export const PAPER_END = `${PAPER}&step=last&dead=1`;

/** Both workers have run: the core has learned the paper's example, and Graphviz has drawn it. */
export async function expectPaperEnd(scope) {
  const ui = parts(scope);
  await expect(ui.counts).toHaveText(/49 membership.*2 equivalence/);
  await expect(ui.states).toHaveCount(7);
}

/** Clicks a button, and gives the file that this downloads. */
export async function download(page, button) {
  const [file] = await Promise.all([page.waitForEvent("download"), button.click()]);
  const bytes = await readFile(await file.path());
  return { name: file.suggestedFilename(), bytes, text: bytes.toString() };
}

/** A page of someone else's, around `body`. */
export const hostPage = (body) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Course</title><body>${body}</body></html>`;
