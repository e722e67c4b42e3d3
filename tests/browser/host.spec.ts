// An embed in its place: in a frame of any size, among a page's colours, in a sandbox, and on paper.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { demo, expectFilled, expectPrintedWhole, gap, inside, printed, snippet, test } from "./support/embed";
import { expect } from "./support/fixtures";
import { expectStep, parts } from "./support/playground";
import { dist } from "./support/server";
import { download, hostPage, PAPER_END } from "./support/site";

const END = 'expression="ab<n.n*>" step="last"';
const frame = (address, more) => `<iframe src="${address}" style="border: 0" ${more}></iframe>`;

for (const [width, height] of [
  [340, 540],
  [600, 540],
  [1050, 700],
]) {
  test(`an embed fills a plain frame of ${width} by ${height}`, async ({ page, host, baseURL }) => {
    await host(frame(`${baseURL}#${PAPER_END}&embed=1`, `width="${width}" height="${height}"`));
    await expectFilled(page.frameLocator("iframe"));
  });
}

test("<nlstar-demo> fills a height that the page gives it", async ({ page, host }) => {
  await host(demo(`${END} style="height: 690px"`));
  await expectFilled(inside(page));
  expect((await page.locator("iframe").boundingBox()).height).toBe(690);
});

test("it takes the page's light or dark, not the system's, and keeps its step when that changes", async ({
  page,
  host,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await host(demo() + demo('expression="a" options="theme=auto"'));
  const expectTheme = (place, theme) =>
    expect(inside(page, place).locator("html")).toHaveAttribute("data-theme", theme);
  await parts(inside(page)).button("Next").click();
  await expectTheme(0, "light");
  await expectTheme(1, "dark");
  await page.evaluate(() => (document.body.style.cssText = "color: oklch(0.95 0 0); background: black"));
  await expectTheme(0, "dark");
  await expectStep(parts(inside(page)), 1);
});

test("a frame's snippet is light on a dark system", async ({ page, host }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await host(await snippet(page, "Course platform", PAPER_END));
  await expect(page.frameLocator("iframe").locator("html")).toHaveAttribute("data-theme", "light");
});

test("a copy of its script in the page finds the playground by the element's link", async ({
  page,
  serve,
}) => {
  const text = await snippet(page, "HTML", PAPER_END);
  const script = `<script>${await readFile(join(dist, "nlstar-demo.js"), "utf8")}</script>`;
  const body = text.replace(/<script.*<\/script>/, () => script) + demo();
  await page.goto(await serve({ files: { "index.html": hostPage(body) } }));
  await expect(parts(inside(page)).states).toHaveCount(7);
  await page.locator("nlstar-demo").last().scrollIntoViewIfNeeded();
  await expect(page.getByText("The playground was not found").last()).toBeVisible();
});

test("a frame and an element print whole, and so does an element that was never scrolled to", async ({
  page,
  host,
  baseURL,
}) => {
  await host(
    `${demo(END)}${frame(`${baseURL}#${PAPER_END}&embed=1`, 'width="100%" height="540"')}${gap}${demo(END)}`,
  );
  await expectPrintedWhole(page, 3);
  expect(await printed(page)).toContain(`${baseURL}index.html#v=1&e=ab%3Cn.n%2A%3E`);
});

test("an element whose playground is out of reach prints its link", async ({ page, host, allowErrors }) => {
  allowErrors(/ERR_FAILED/);
  await page.route("**/automata/index.html", (route) => route.abort());
  await host(gap + demo('expression="xyz"'));
  await expect.poll(() => printed(page)).toContain("index.html#v=1&e=xyz");
});

test("in a sandbox, an embed offers the address that it may not open, and Export claims nothing", async ({
  page,
  host,
  baseURL,
  allowErrors,
}) => {
  allowErrors(/sandbox/);
  const sandboxed = (fragment) =>
    frame(`${baseURL}nlstar.html#${fragment}`, 'sandbox="allow-scripts" width="1100" height="700"');
  await host(sandboxed(`${PAPER_END}&embed=1`) + sandboxed(PAPER_END));
  const [embed, whole] = [0, 1].map((place) => page.locator("iframe").nth(place).contentFrame());
  await expect(parts(embed).states).toHaveCount(7);
  await embed.getByRole("link", { name: "Open in playground" }).click();
  await expect(embed.getByRole("textbox", { name: "Copy the address" })).toHaveValue(/nlstar\.html#v=1&e=ab/);
  await parts(whole).button("Export").click();
  await parts(whole).button("Save CSV").click();
  await expect(whole.getByRole("dialog")).toContainText("If nothing came");
  await expect(whole.getByRole("dialog")).not.toContainText("Saved");
});

test("the documented sandbox lets an embed open the playground, and that export", async ({
  page,
  host,
  baseURL,
  context,
}) => {
  const manual = await readFile(join(dist, "../docs/embedding.md"), "utf8");
  const [sandbox] = /sandbox="allow-scripts [^"]*"/.exec(manual);
  await host(frame(`${baseURL}nlstar.html#${PAPER_END}&embed=1`, `${sandbox} width="900" height="540"`));
  const embed = page.frameLocator("iframe");
  await expect(parts(embed).states).toHaveCount(7);
  const [tab] = await Promise.all([
    context.waitForEvent("page"),
    embed.getByText("Open in playground").click(),
  ]);
  await parts(tab).button("Export").click();
  expect((await download(tab, parts(tab).button("Save CSV"))).text).toContain("row");
  await expect(parts(embed).alert).toHaveCount(0);
});
