import { BASE_PATH } from "@/lib/model/site/urls";

/**
 * Starts caching the site. `offerUpdate` is called when a new release is whole and waiting,
 * with the function that switches to it.
 */
export async function keepOffline(offerUpdate: (update: () => void) => void): Promise<void> {
  const { serviceWorker } = navigator;
  const registration = await serviceWorker.register(`${BASE_PATH}/service-worker.js`, {
    scope: `${BASE_PATH}/`,
  });
  let isAsked = false;

  function offerIfWaiting(): void {
    const { waiting } = registration;
    if (!waiting || !serviceWorker.controller) return;
    offerUpdate(() => {
      isAsked = true;
      waiting.postMessage("take-over");
    });
  }

  let controller = serviceWorker.controller;
  serviceWorker.addEventListener("controllerchange", () => {
    // Another tab switched. This one may hold work that could not be saved, so it is asked first.
    if (isAsked) location.reload();
    else if (controller) offerUpdate(() => location.reload());
    controller = serviceWorker.controller;
  });
  const watchInstall = (): void => registration.installing?.addEventListener("statechange", offerIfWaiting);
  registration.addEventListener("updatefound", watchInstall);
  watchInstall();
  offerIfWaiting();
}
