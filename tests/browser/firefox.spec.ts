// Playwright drives only its own build of Firefox, so Puppeteer drives the system's, over WebDriver BiDi.
import { expect, test } from "@playwright/test";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { dist, startServer } from "./support/server";

for (const form of ["hosted site", "single file"]) {
  test(`the main flow runs in Firefox, on the ${form}`, async () => {
    const server = await startServer();
    const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX });
    try {
      const page = await browser.newPage();
      const errors = [];
      page.on("pageerror", (error) => errors.push(String(error)));
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      const texts = (selector) =>
        expect.poll(() => page.$$eval(selector, (all) => all.map((one) => one.textContent)));
      const press = (name) => page.locator(`button[aria-label="${name}"]`).click();

      await page.setViewport({ width: 1280, height: 720 });
      await page.goto(
        `${form === "hosted site" ? server.url : pathToFileURL(join(dist, "nlstar.html"))}#e=x`,
      );
      await texts("tbody th").toEqual(["ε", "x"]);

      await page.locator('[aria-label="Expression"]:is(input, textarea)').click({ count: 3 });
      await page.keyboard.type("ab<n. n*");
      await texts("[role=alert]").toHaveLength(1);
      await page.keyboard.type(">");
      await texts("tbody th").toEqual(["ε", "a", "b"]);
      await texts("[role=alert]").toHaveLength(0);

      await press("Next");
      await texts("[role=status]").toEqual([expect.stringContaining("Not closed")]);
      await expect.poll(() => page.evaluate(() => location.hash)).toContain("step=1");
      await press("Last");
      await texts("figure .state").toHaveLength(5);
      await texts(".counts").toEqual([expect.stringMatching(/49 membership.*2 equivalence/)]);

      await page.locator("button::-p-text(Export)").click();
      await expect
        .poll(() => page.evaluate(() => document.querySelector("dialog img")?.naturalWidth))
        .toBeGreaterThan(200);
      expect(errors).toEqual([]);
    } finally {
      await browser.close();
      server.close();
    }
  });
}
