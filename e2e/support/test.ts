import { test as base, expect } from "@playwright/test";
import { serve } from "../../lib/cli/serve";
import { Workbench } from "./workbench";

/** Serves a build on a free loopback port, and notes the path of every request that reaches it. */
export async function startSite(folder, port = 0) {
  const { server, url } = await serve({ folder, port, host: "127.0.0.1" });
  const requests = [];
  server.prependListener("request", (request) => {
    requests.push(request.url);
    // Each test downloads the engine afresh, and compressing it each time is slow. command.spec.ts tests compression.
    delete request.headers["accept-encoding"];
  });
  server.on("upgrade", (request, socket) => {
    requests.push(request.url);
    socket.destroy();
  });
  const stop = () => new Promise((done) => server.close(done).closeAllConnections());
  return { url, requests, stop };
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const site = await startSite("out");
      await use(site);
      await site.stop();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site.url),
  bench: ({ page }, use) => use(new Workbench(page)),

  /** Every test also checks that the page threw nothing and asked no other host for anything. */
  watchdog: [
    async ({ context, site }, use) => {
      const faults = [];
      site.requests.length = 0;
      const noteError = (error) =>
        /chainlens:\/\/run|on purpose/.test(error.error().stack) || faults.push(error.error().stack);
      const noteRequest = (request) =>
        /^(blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url()) || faults.push(request.url());
      context.on("weberror", noteError).on("request", noteRequest);
      await use(undefined);
      context.off("weberror", noteError).off("request", noteRequest);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
