import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect } from "./fixtures";
import { open, PAPER, parts } from "./playground";
import { dist } from "./server";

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

/** Pays a first visit, and gives the gzipped bytes to the first table, to the first drawing, and of each file. */
export async function firstDownloads(page, baseURL) {
  const loaded = new Set<string>();
  page.context().on("request", (request) => loaded.add(request.url().slice(baseURL.length) || "index.html"));
  const sizes = new Map<string, number>();
  const gzipped = async (paths) => {
    for (const path of paths) sizes.set(path, gzipSync(await readFile(join(dist, path))).length);
    return paths.reduce((sum, path) => sum + sizes.get(path), 0);
  };
  // Graphviz is held back, which shows that the table does not wait for it.
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.context().route("**/assets/layout-*", (route) => held.then(() => route.continue()));
  const ui = await open(page, PAPER);
  await expect(ui.table).toBeVisible();
  await page.evaluate(() => document.fonts.ready);
  const toTable = await gzipped([...loaded].filter((path) => !path.includes("layout-")));
  release();
  await ui.button("Last").click();
  await expect(ui.states).toHaveCount(5);
  return { toTable, toDrawing: await gzipped([...loaded]), sizes };
}
