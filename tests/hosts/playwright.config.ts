import { defineConfig } from "@playwright/test";
import browserTests from "../browser/playwright.config";

// `scripts/check-hosts` installs the tools and sets HOST_TOOLS.
export default defineConfig({ ...browserTests, outputDir: "../../target/host-tests", timeout: 300_000 });
