// Playwright drives only its own build of WebKit, so this speaks WebDriver to the system's.
import { expect, test as base } from "@playwright/test";
import { spawn } from "node:child_process";
import { startServer } from "../browser/support/server";
import { PAPER_END } from "../browser/support/site";

async function freePort() {
  const server = await startServer();
  server.close();
  return new URL(server.url).port;
}

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  webkit: async ({}, use) => {
    const [site, port] = [await startServer(), await freePort()];
    const driver = spawn("WebKitWebDriver", [`--port=${port}`], { stdio: "ignore" });
    const send = async (path, body?, method = "POST") => {
      const response = await fetch(`http://127.0.0.1:${port}/${path}`, {
        method,
        body: JSON.stringify(body),
      });
      const { value } = await response.json();
      if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
      return value;
    };
    await expect(() => send("status", undefined, "GET")).toPass();
    const { sessionId } = await send("session", {
      capabilities: { alwaysMatch: { timeouts: { implicit: 60_000 } } },
    });
    const command = (path, body = {}) => send(`session/${sessionId}/${path}`, body);
    const find = async (value) => Object.values(await command("element", { using: "xpath", value }))[0];
    try {
      await command("url", { url: `${site.url}#${PAPER_END}` });
      await find("//figure//*[contains(@class, 'state')]");
      await use({
        evaluate: (script) => command("execute/sync", { script: `return ${script}`, args: [] }),
        press: async (name) =>
          command(`element/${await find(`//button[. = '${name}' or @aria-label = '${name}']`)}/click`),
      });
    } finally {
      await send(`session/${sessionId}`, undefined, "DELETE");
      driver.kill();
      site.close();
    }
  },
});

const dialog = (webkit) =>
  expect.poll(() => webkit.evaluate("document.querySelector('dialog')?.textContent"));

test("WebKit learns and draws the paper's example, and corrects no spelling", async ({ webkit }) => {
  expect(await webkit.evaluate("document.querySelectorAll('figure .state').length")).toBe(7);
  expect(await webkit.evaluate("document.querySelector('textarea').getAttribute('autocorrect')")).toBe("off");
});

test("in WebKit, the first click on Share copies the link", async ({ webkit }) => {
  await webkit.press("Share");
  await dialog(webkit).toContain("✓ Copied.");
});

test("in WebKit, the first copy in Export works", async ({ webkit }) => {
  await webkit.press("Export");
  await webkit.press("Copy Handout");
  await dialog(webkit).toContain("✓ Handout copied.");
});
