import type { BrowserContext } from "@playwright/test";
import { packageRegistry } from "../../scripts/site-settings.mjs";

/** Answers the requests to the build's registry from a stand-in, so that none leaves the machine. */
export async function forwardRegistry(context: BrowserContext, standIn: string): Promise<void> {
  const built = packageRegistry();
  await context.route(`${built}/**`, (route) =>
    route
      .fetch({ url: route.request().url().replace(built, standIn) })
      .then((response) => route.fulfill({ response }))
      .catch(() => route.abort().catch(() => {})),
  );
}
