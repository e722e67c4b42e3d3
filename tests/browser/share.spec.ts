import { writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { expect, test } from "./support/fixtures";
import { expectStep, open, PAPER, parts } from "./support/playground";
import { download, HOSTILE, HOSTILE_LETTERS } from "./support/site";

test("Share copies a link to the step on screen", async ({ page, context, baseURL }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const ui = await open(page, PAPER);
  await ui.button("Next").click();
  await ui.button("Share").click();
  await expect(page.getByText("Copied")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    `${baseURL}#v=1&e=ab%3Cn.n%2A%3E&step=1`,
  );
});

test("where the clipboard is forbidden, Share shows the link selected", async ({
  page,
  serve,
  allowErrors,
}) => {
  allowErrors(/Permissions policy violation/i);
  const site = await serve({ headers: { "permissions-policy": "clipboard-write=()" } });
  await page.goto(`${site}#e=a`);
  await parts(page).button("Share").click();
  await expect(page.getByText("The text is selected")).toBeVisible();
  const field = page.getByRole("textbox", { name: "link" });
  await expect(field).toBeFocused();
  const selected = await field.evaluate(({ value, selectionStart, selectionEnd }) =>
    value.slice(selectionStart, selectionEnd),
  );
  expect(selected).toBe(`${site}#v=1&e=a`);
});

test("the preview and the snippet follow the options, and the page stays as it was", async ({ page }) => {
  const ui = await open(page, `${PAPER}&step=last`);
  const entries = await page.evaluate(() => history.length);
  await ui.button("Share").click();
  const frame = page.frameLocator("iframe");
  const preview = parts(frame);
  await expect(preview.table).toBeVisible();
  await page.getByLabel("Panels").selectOption("automaton");
  await page.getByRole("combobox", { name: "Theme" }).selectOption("dark");
  await page.getByLabel("Lock expression").check();
  await expect(preview.table).toHaveCount(0);
  await expect(preview.states).toHaveCount(5);
  await expect(preview.expression).not.toBeEditable();
  await expect(frame.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(page.getByRole("textbox", { name: "snippet" })).toHaveValue(
    /panels=automaton&amp;theme=dark&amp;locked=1/,
  );
  await page.keyboard.press("Escape");
  await expect(ui.button("Share")).toBeFocused();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "light");
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("the downloaded file opens offline on the present state, and so does its own download", async ({
  page,
  context,
}, info) => {
  const reopen = async (name) => {
    await parts(page).button("Share").click();
    const { bytes } = await download(page, parts(page).button("Download"));
    await writeFile(info.outputPath(name), bytes);
    // The hosted page may still be fetching its later parts.
    await page.goto("about:blank");
    await context.setOffline(true);
    await page.goto(pathToFileURL(info.outputPath(name)).href);
    return bytes.length;
  };
  const ui = await open(page, `e=${encodeURIComponent(HOSTILE)}&step=2`);
  const size = await reopen("first.html");
  await expect(ui.expression).toHaveValue(HOSTILE);
  await expectStep(ui, 2);

  await ui.button("Last").click();
  expect(Math.abs((await reopen("second.html")) - size)).toBeLessThan(1000);
  for (const letter of HOSTILE_LETTERS) await expect(ui.figure.locator("svg")).toContainText(letter);
  await expect(page.locator("img")).toHaveCount(0);

  // A link of its own wins over the saved one.
  await page.goto(`${pathToFileURL(info.outputPath("first.html"))}#e=xy`);
  await expect(ui.expression).toHaveValue("xy");
});

test("every copy starts within its click, as WebKit demands", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.addInitScript(() => {
    for (const name of ["write", "writeText"]) {
      const write = navigator.clipboard[name].bind(navigator.clipboard);
      navigator.clipboard[name] = (what) =>
        window.event?.type === "click" ? write(what) : Promise.reject(new Error("too late"));
    }
  });
  const ui = await open(page, PAPER);
  await ui.button("Share").click();
  await expect(page.getByText("✓ Copied")).toBeVisible();
  await ui.button("Close").click();
  await ui.button("Export").click();
  await ui.button("Copy Slides").click();
  await expect(page.getByText("Slides copied")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain("{beamer}");
  await ui.button("Close").click();
  await ui.button("Classroom").click();
  await ui.button("Make an exercise link").click();
  await expect(page.getByText("✓ Copied")).toBeVisible();
});
