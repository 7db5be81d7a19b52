// Serves one whole release from its cache. A new release fills its own cache in the background,
// and takes over only when every tab has closed or the reader asks, so no page sees files from both.
import { type Release, ReleaseCache, savedMarkOf, type Saving } from "./release-cache";

interface LifeEvent {
  waitUntil(work: Promise<unknown>): void;
}
interface FetchEvent extends LifeEvent {
  request: Request;
  respondWith(response: Promise<Response>): void;
}
declare const RELEASE: Release;
declare const self: {
  skipWaiting(): Promise<void>;
  clients: { claim(): Promise<void> };
  addEventListener(type: "install" | "activate", listener: (event: LifeEvent) => void): void;
  addEventListener(type: "fetch", listener: (event: FetchEvent) => void): void;
  addEventListener(type: "message", listener: (event: MessageEvent & LifeEvent) => void): void;
};

const { id, basePath, files, onDemand, forPackages } = RELEASE;
const cache = new ReleaseCache(RELEASE);
const known = new Set([...files, ...onDemand, ...forPackages]);

async function answerKnown(event: FetchEvent, url: string): Promise<Response> {
  const { request } = event;
  const cached = await cache.match(url);
  // Without the rest of its release a cached page might not work, so the host's comes first.
  const needsRefill = request.mode === "navigate" && !(await cache.isWhole());
  if (cached && !needsRefill) return cached;
  if (needsRefill) event.waitUntil(cache.fill().catch(() => {}));
  try {
    const response = await fetch(request);
    event.waitUntil(cache.keep(url, response.clone()).catch(() => {}));
    return response;
  } catch {
    return cached ?? Response.error();
  }
}

async function answerOtherPage(request: Request, { pathname, search }: URL): Promise<Response> {
  if (known.has(`${pathname}/`)) return Response.redirect(`${pathname}/${search}`);
  return fetch(request).catch(async () => (await cache.match(`${basePath}/404.html`)) ?? Response.error());
}

async function install(): Promise<void> {
  await cache.fill();
  // A course that was saved stays saved in the next release. If that fails, the page offers it again.
  if (await caches.match(savedMarkOf(basePath))) await cache.saveAll().catch(() => {});
}

async function activate(): Promise<void> {
  await cache.dropOthers();
  await self.clients.claim();
  await cache.keepFirstVisit();
}

const saveAll = (report: (saving: Saving) => void): Promise<void> =>
  cache
    .saveAll((percent) => report({ percent }))
    .then(
      () => report("saved"),
      ({ message }: Error) => report({ failure: message || "The browser has no room for it." }),
    );

self.addEventListener("fetch", (event) => {
  const { request } = event;
  const url = new URL(request.url);
  if (request.method !== "GET" || url.origin !== location.origin) return;
  const path = url.pathname.replace(/\/index\.html$/, "/");
  if (known.has(path)) event.respondWith(answerKnown(event, path));
  else if (request.mode === "navigate") event.respondWith(answerOtherPage(request, url));
});
self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("message", (event) => {
  const { data, ports } = event;
  if (data === "take-over") void self.skipWaiting();
  if (data === "which-release") ports[0].postMessage(id);
  if (data === "save-all") event.waitUntil(saveAll((saving) => ports[0].postMessage(saving)));
});
