import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "./support/fixtures";
import { open, parts } from "./support/playground";
import { dist, repository } from "./support/server";
import { download, expectPaperEnd, firstDownloads, hostPage, PAPER_END } from "./support/site";

for (const base of ["/", "/a/b%20c/~d/"]) {
  test(`the site works under the path ${base}`, async ({ page, serve }) => {
    await page.goto(`${await serve({ base })}#${PAPER_END}`);
    await expectPaperEnd(page);
  });
}

test("the site works with a wrong MIME type for .wasm", async ({ page, serve }) => {
  await page.goto(`${await serve({ types: { ".wasm": "text/plain" } })}#${PAPER_END}`);
  await expectPaperEnd(page);
});

test("the site works with storage blocked", async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Access is denied.", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage", "indexedDB", "caches"]) {
      Object.defineProperty(window, name, { get });
    }
  });
  const ui = await open(page, PAPER_END);
  await expectPaperEnd(page);
  await ui.button("Dark theme").click();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

for (const [place, file] of ["index.html", "nlstar.html"].entries()) {
  test(`${file} works under its documented Content-Security-Policy`, async ({ page, serve }) => {
    const manual = await readFile(join(repository, "docs/hosting.md"), "utf8");
    const policy = manual.match(/(?<=^Content-Security-Policy: ).*/gm)[place];
    await page.goto(`${await serve({ headers: { "content-security-policy": policy } })}${file}#${PAPER_END}`);
    await expectPaperEnd(page);
    const { button } = parts(page);
    await button("Share").click();
    await expectPaperEnd(page.frameLocator("iframe"));
    expect((await download(page, button("Download"))).text).toContain("nlstar-link");
    await button("Close").click();
    await button("Export").click();
    expect((await download(page, button("Save PNG"))).text).toContain("PNG");
  });
}

test("the sample notes work under that policy too", async ({ page, serve }) => {
  const manual = await readFile(join(repository, "docs/hosting.md"), "utf8");
  const [policy] = manual.match(/(?<=^Content-Security-Policy: ).*/m);
  await page.goto(`${await serve({ headers: { "content-security-policy": policy } })}notes.html`);
  const demos = page.locator("nlstar-demo");
  await expect(demos).toHaveCount(3);
  for (const demo of await demos.all()) {
    await demo.scrollIntoViewIfNeeded();
    const ui = parts(demo.frameLocator("iframe"));
    await expect(ui.status).not.toBeEmpty();
    await expect(ui.alert).toHaveCount(0);
  }
});

test("the single file works from file://, offline and alone", async ({ page, context }) => {
  const address = pathToFileURL(join(dist, "nlstar.html")).href;
  const requests = [];
  context.on("request", (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
  await context.setOffline(true);
  await page.goto(`${address}#${PAPER_END}`);
  await expectPaperEnd(page);
  expect(requests).toEqual([address]);
});

const sandboxed = (source) => ({
  files: {
    "course.html": hostPage(
      `<iframe sandbox="allow-scripts" width="1000" height="700" src="${source}"></iframe>`,
    ),
  },
});

test("the single file works in a sandbox without CORS headers", async ({ page, serve }) => {
  await page.goto(`${await serve(sandboxed(`nlstar.html#${PAPER_END}`))}course.html`);
  const frame = page.frameLocator("iframe");
  await expectPaperEnd(frame);
  await parts(frame).expression.fill("xy");
  await expect(parts(frame).row("x")).toBeVisible();
});

test("without an origin, index.html gives way to the single file", async ({ page, serve, allowErrors }) => {
  allowErrors(/CORS policy|ERR_FAILED/);
  await page.goto(`${pathToFileURL(join(dist, "index.html"))}#${PAPER_END}`);
  await expectPaperEnd(page);
  await page.goto(`${await serve(sandboxed(`./#${PAPER_END}`))}course.html`);
  await expectPaperEnd(page.frameLocator("iframe"));
});

test("a page whose script is gone says so", async ({ page, allowErrors }) => {
  allowErrors(/404/);
  await page.route("**/assets/page-*.js", (route) => route.fulfill({ status: 404 }));
  await page.goto("./");
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
});

test("all that the page loads has a hash in its name, so a cache cannot mix releases", async ({
  page,
  baseURL,
}) => {
  const { toTable, toDrawing } = await firstDownloads(page, baseURL);
  console.log(`gzipped bytes: ${toTable} to the first table, ${toDrawing} to the first drawing`);
  // A little above the sizes in docs/performance.md, so that growth is noticed.
  expect(toTable).toBeLessThanOrEqual(810_000);
  expect(toDrawing).toBeLessThanOrEqual(1_300_000);
});

test("the site and the single file carry the licences of what they bundle", async () => {
  const licenses = await readFile(join(dist, "licenses.txt"), "utf8");
  for (const name of [
    "preact",
    "Graphviz",
    "Eclipse Public License",
    "Expat",
    "Fabrice Bellard",
    "regex-syntax",
    "roxmltree",
    "Cynthia Brewer",
    "Makoto Matsumoto",
    "Luc Maisonobe",
    "Common Public License",
    "STIX Two",
    "wasm-bindgen",
    "serde",
  ]) {
    expect(licenses).toContain(name);
  }
  expect((await readFile(join(dist, "nlstar.html"), "utf8")).includes(licenses)).toBe(true);
});
