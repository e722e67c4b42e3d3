import { test as base, expect } from "@playwright/test";
import { type Hosting, startServer } from "./server";

export { expect };

interface Fixtures {
  /** Starts another server for this test and gives its address. */
  serve: (hosting?: Hosting) => Promise<string>;
  /** Lets console errors that match pass, in a test that provokes them. */
  allowErrors: (pattern: RegExp) => void;
}

/**
 * Every test gets dist/ under a sub-path as its `baseURL`, so `page.goto("./#e=a")` opens the site.
 * It fails on any console error, uncaught exception or request to a server that it did not start.
 */
export const test = base.extend<Fixtures & { origins: Set<string> }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  origins: ({}, use) => use(new Set()),

  serve: async ({ origins }, use) => {
    const servers = [];
    await use(async (hosting) => {
      const server = await startServer(hosting);
      servers.push(server);
      origins.add(new URL(server.url).origin);
      return server.url;
    });
    for (const server of servers) server.close();
  },

  baseURL: async ({ serve }, use) => use(await serve()),

  allowErrors: [
    async ({ context, origins }, use) => {
      const errors = [];
      const strays = [];
      const allowed = [];
      context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      context.on("weberror", (error) => errors.push(String(error.error())));
      context.on("request", (request) => {
        const url = new URL(request.url());
        if (/^https?:$/.test(url.protocol) && !origins.has(url.origin)) strays.push(url.href);
      });
      await use((pattern) => allowed.push(pattern));
      const unexpected = errors.filter((error) => !allowed.some((pattern) => pattern.test(error)));
      expect(unexpected, "console errors").toEqual([]);
      expect(strays, "requests to other hosts").toEqual([]);
    },
    { auto: true },
  ],
});
