import { defineConfig } from "@playwright/test";

// `scripts/test browser` finds the browsers and sets CHROMIUM and FIREFOX.
export default defineConfig({
  outputDir: "../../target/browser-tests",
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 90_000,
  expect: { timeout: 15_000 },
  use: {
    viewport: { width: 1280, height: 720 },
    screenshot: "only-on-failure",
    launchOptions: { executablePath: process.env.CHROMIUM, args: ["--disable-quic"] },
  },
});
