import { BASE_PATH } from "@/lib/model/site/urls";
import { isOutdated, pageRelease } from "./release";
import { savedMarkOf, type Saving } from "./release-cache";

const SCRIPT = `${BASE_PATH}/service-worker.js`;

const register = (): Promise<ServiceWorkerRegistration> =>
  navigator.serviceWorker.register(SCRIPT, { scope: `${BASE_PATH}/` });

export const canWorkOffline = (): boolean =>
  process.env.NODE_ENV === "production" && "serviceWorker" in navigator;

/** Another site on this host may have a service worker whose scope takes in ours. */
const isOurs = (worker: ServiceWorker | null | undefined): worker is ServiceWorker =>
  worker?.scriptURL === location.origin + SCRIPT;

const releaseOf = (worker: ServiceWorker): Promise<unknown> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => resolve(data);
    worker.postMessage("which-release", [port2]);
  });

/** Loads the page again from the host's release, whatever has been cached. */
export async function reloadToNewRelease(): Promise<void> {
  const registration = await navigator.serviceWorker?.getRegistration().catch(() => undefined);
  if (registration && isOurs(registration.active)) {
    const { waiting } = registration;
    if (waiting) {
      waiting.addEventListener("statechange", () => waiting.state !== "activating" && location.reload());
      return waiting.postMessage("take-over");
    }
    // The new release is not cached, so the old service worker has to step aside.
    await registration.unregister();
  }
  location.reload();
}

/** Starts caching the site. `offerUpdate` is called when this page is not of the newest release. */
export async function keepOffline(offerUpdate: () => void): Promise<void> {
  const { serviceWorker } = navigator;
  async function offerIfOther(worker: ServiceWorker | null): Promise<void> {
    if (isOurs(worker) && (await releaseOf(worker)) !== pageRelease()) offerUpdate();
  }
  const offerIfOutdated = async (): Promise<unknown> => (await isOutdated()) && offerUpdate();

  const registration = await register();
  function watchInstall(): void {
    const { installing } = registration;
    installing?.addEventListener("statechange", () => {
      if (installing.state === "installed") void offerIfOther(installing);
      // A release that cannot be cached must still reach the reader.
      if (installing.state === "redundant") void offerIfOutdated();
    });
  }
  registration.addEventListener("updatefound", watchInstall);
  // Another tab switched. This one may hold work that could not be saved, so it is asked first.
  serviceWorker.addEventListener("controllerchange", () => void offerIfOther(serviceWorker.controller));
  watchInstall();
  void offerIfOther(registration.waiting);
  // An install that failed before this page listened is tried again, and so is seen.
  await registration.update().catch(offerIfOutdated);
}

export const isCourseSaved = async (): Promise<boolean> => !!(await caches.match(savedMarkOf(BASE_PATH)));

/** Caches every library too, so that all lessons and examples run offline. */
export async function saveCourse(report: (saving: Saving) => void): Promise<void> {
  report({ percent: 0 });
  const registration = await register().catch(() => undefined);
  const worker = registration?.installing ?? registration?.waiting ?? registration?.active;
  const failure = "The browser did not keep the site. Check your connection, and that it allows storage.";
  if (!worker) return report({ failure });
  worker.addEventListener("statechange", () => worker.state === "redundant" && report({ failure }));
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data }) => report(data);
  worker.postMessage("save-all", [port2]);
}
