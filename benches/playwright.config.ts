import tests from "../tests/browser/playwright.config";

// `scripts/bench` runs this. Playwright is here as the runner of the parts, and for its browser.
export default {
  ...tests,
  testMatch: "*.bench.ts",
  outputDir: "../target/bench",
  reporter: "./support/reporter.ts",
  timeout: 0,
  expect: { timeout: 120_000 },
  use: {
    ...tests.use,
    launchOptions: {
      ...tests.use.launchOptions,
      // Without this, a measurement of memory waits for a garbage collection to come by itself.
      args: [...tests.use.launchOptions.args, "--enable-blink-features=ForceEagerMeasureMemory"],
    },
  },
};
