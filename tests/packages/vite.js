// Opens index.html in Chromium, from Vite's server for development (`dev`) or from its build, and prints its output.
import { chromium } from "playwright-core";
import { build, createServer, preview } from "vite";

const host = "127.0.0.1";
const config = { root: import.meta.dirname, logLevel: "error", server: { host }, preview: { host } };
const serve = async () => (await createServer(config)).listen();
const server = await (process.argv[2] === "dev" ? serve() : build(config).then(() => preview(config)));
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
try {
  const page = await browser.newPage();
  page.on("pageerror", console.error);
  await page.goto(server.resolvedUrls.local[0]);
  console.log(await page.locator("output").textContent({ timeout: 60_000 }));
} finally {
  await browser.close();
  await server.close();
}
