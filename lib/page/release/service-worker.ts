// Serves one whole release from its cache. A new release fills its own entries in the background,
// and takes over only when every tab has closed or the reader asks, so no page sees files from both.
import { clientsClaim } from "workbox-core";
import { matchPrecache, precacheAndRoute, type PrecacheEntry } from "workbox-precaching";
import { NavigationRoute, registerRoute } from "workbox-routing";
import { CacheFirst } from "workbox-strategies";

declare const RELEASE: { basePath: string; files: PrecacheEntry[]; libraries: string[] };
declare const self: {
  skipWaiting(): Promise<void>;
  addEventListener(
    type: "activate",
    listener: (event: { waitUntil(work: Promise<unknown>): void }) => void,
  ): void;
  addEventListener(type: "message", listener: (event: MessageEvent) => void): void;
};

const { basePath, files, libraries } = RELEASE;
const LIBRARY_CACHE = `chainlens-libraries${basePath}`;

precacheAndRoute(files, { ignoreURLParametersMatching: [/./] });

// A library is fetched only when code imports it, and is kept from then on.
registerRoute(({ url }) => libraries.includes(url.pathname), new CacheFirst({ cacheName: LIBRARY_CACHE }));

registerRoute(
  new NavigationRoute(async ({ request, url }) => {
    if (await matchPrecache(`${url.pathname}/index.html`))
      return Response.redirect(`${url.pathname}/${url.search}`);
    return fetch(request).catch(
      async () => (await matchPrecache(`${basePath}/404.html`)) ?? Response.error(),
    );
  }),
);

async function dropOldLibraries(): Promise<void> {
  const cache = await caches.open(LIBRARY_CACHE);
  for (const request of await cache.keys()) {
    if (!libraries.includes(new URL(request.url).pathname)) await cache.delete(request);
  }
}

self.addEventListener("activate", (event) => event.waitUntil(dropOldLibraries()));
self.addEventListener("message", ({ data }) => data === "take-over" && self.skipWaiting());
clientsClaim();
