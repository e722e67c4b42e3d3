import { execFileSync } from "node:child_process";
import { expect, test as base } from "./fixtures";
import { open, parts } from "./playground";
import { hostPage } from "./site";

/** Shows `body` on a course page that has another origin than the playground. */
export const test = base.extend({
  host: ({ page, serve, baseURL }, use) =>
    use(async (body, files = {}) => {
      const html = hostPage(`<script async src="${baseURL}nlstar-demo.js"></script>${body}`);
      await page.goto(await serve({ base: "/", files: { "index.html": html, ...files } }));
    }),
});

export const demo = (attributes = 'expression="ab<n.n*>"') => `<nlstar-demo ${attributes}></nlstar-demo>`;
export const inside = (page, place = 0) => page.locator("nlstar-demo").nth(place).frameLocator("iframe");
export const gap = '<div style="height: 3000px"></div>';

/** The text of one of Share's snippets for a link. */
export async function snippet(page, name, fragment) {
  await page.goto("about:blank");
  const { button } = await open(page, fragment);
  await button("Share").click();
  await button(name).click();
  await expect(page.getByText("Drawing the picture")).toHaveCount(0);
  return page.getByRole("textbox", { name: "snippet" }).inputValue();
}

/** The text of the page on A4 paper, without its white space. */
export async function printed(page) {
  const path = test.info().outputPath("printed.pdf");
  await page.pdf({ path, format: "A4" });
  return execFileSync("pdftotext", ["-raw", path, "-"], { encoding: "utf8" }).replace(/\s/g, "");
}

/** The page prints the end of the paper's example: the 24 rows of its table, each with its state, and the automaton. */
export async function expectPrintedWhole(page, copies = 1) {
  await expect(async () => {
    const text = await printed(page);
    expect(text.match(/[01P⊥]{3}q\d/g)).toHaveLength(24 * copies);
    expect(text.match(/HypothesisH2/g)).toHaveLength(copies);
  }).toPass({ timeout: 60_000 });
}

/** An embed shows all its parts, each large enough to use, and leaves no room in its frame unused. */
export async function expectFilled(frame) {
  const ui = parts(frame);
  await expect(ui.states.first()).toBeVisible();
  const measure = () =>
    frame.locator("html").evaluate((html) => {
      const box = (selector) => document.querySelector(selector).getBoundingClientRect();
      return {
        overflow: Math.max(html.scrollWidth - innerWidth, html.scrollHeight - innerHeight),
        isFooterLast: innerHeight - box(".embed-footer").bottom < 4,
        hasRoom: Math.min(box("figure").height, box(".table-panel .scroller").height) >= 90,
      };
    });
  await expect.poll(measure).toEqual({ overflow: 0, isFooterLast: true, hasRoom: true });
}
