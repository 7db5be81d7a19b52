// The compiler's worker for `chainlens open`. It is served from an address that holds the token.
import { expose } from "comlink";
import { Compiler } from "@/lib/compiler/service/compiler";
import { serviceOf } from "@/lib/compiler/service/remote";
import type { ProjectSnapshot } from "@/lib/model/local-project";
import { LocalWorkspace } from "./local-workspace";

async function fetchSnapshot(address: string): Promise<ProjectSnapshot | undefined> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(await response.text());
  return response.status === 204 ? undefined : response.json();
}

const workspace = new LocalWorkspace((revision, imports) => {
  const query = new URLSearchParams([
    ["revision", String(revision)],
    ...imports.map((name) => ["import", name]),
  ]);
  return fetchSnapshot(`snapshot?${query}`);
});
expose(serviceOf(new Compiler(workspace)));

// The page is still starting, so use the time to read the project.
workspace.startWith(fetchSnapshot("head-start"));
