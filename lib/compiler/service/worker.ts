import { expose } from "comlink";
import { titleOfAsset } from "@/lib/libraries/asset-titles";
import { REGISTRY } from "@/lib/model/packages";
import { downloadText } from "@/lib/model/site/download";
import { engineUrl } from "@/lib/model/site/urls";
import { Compiler } from "./compiler";
import { serviceOf } from "./remote";
import { SiteWorkspace } from "./site-workspace";

const workspace = new SiteWorkspace((name) => downloadText(engineUrl(name), titleOfAsset(name)), REGISTRY);
const service = serviceOf(new Compiler(workspace), (activity) => postMessage(activity), workspace.packages);
expose(service);

// The page is still starting, so use the time to parse the standard library, and then to warm up the checker.
const WARM_UP =
  'class A<T> { a?: T; b(): this { return this; } }\nnew A().b().b();\n["a"].map((a) => a.length).join();';
let isAsked = false;
addEventListener("message", () => (isAsked = true), { once: true });

async function warmUp(): Promise<void> {
  await service.previewChains("", 0);
  await new Promise((resolve) => setTimeout(resolve, 1));
  if (!isAsked) await service.analyse(WARM_UP);
}
// A failure shows on the first request.
setTimeout(() => warmUp().catch(() => {}));
