// The compiler's worker for `chainlens open`. It is served from an address that holds the token.
import { expose } from "comlink";
import { Compiler } from "@/lib/compiler/service/compiler";
import { serviceOf } from "@/lib/compiler/service/remote";
import { LocalWorkspace } from "./local-workspace";

const workspace = new LocalWorkspace(async (revision, imports) => {
  const query = new URLSearchParams([
    ["revision", String(revision)],
    ...imports.map((name) => ["import", name]),
  ]);
  const response = await fetch(`snapshot?${query}`);
  if (!response.ok) throw new Error(await response.text());
  return response.status === 204 ? undefined : response.json();
});
expose(serviceOf(new Compiler(workspace)));

// The page is still starting, so use the time to read the project. A failure shows on the first request.
workspace.sync([]).catch(() => {});
