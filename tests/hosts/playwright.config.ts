import { defineConfig } from "@playwright/test";
import browserTests from "../browser/playwright.config";

// `scripts/check-hosts` installs the tools and sets HOST_TOOLS.
export default defineConfig({
  ...browserTests,
  outputDir: "../../target/host-tests",
  timeout: 300_000,
  use: {
    ...browserTests.use,
    // Some tools' pages ask other hosts for fonts and scripts.
    launchOptions: {
      executablePath: process.env.CHROMIUM,
      args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    },
  },
});
