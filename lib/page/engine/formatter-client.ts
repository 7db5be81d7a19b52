import { DownloadError } from "@/lib/model/site/download";
import { engineUrl } from "@/lib/model/site/urls";
import type { Engine } from "./engine";
import type * as Entry from "./formatter-entry";

let failures = 0;

export const formatOnDemand: Engine["format"] = async (text, language, cursor) => {
  // A browser remembers a failed import by its address, so a retry needs another.
  const url = engineUrl("formatter.js") + (failures ? `?retry=${failures}` : "");
  const script: Promise<typeof Entry> = import(/* turbopackIgnore: true */ /* webpackIgnore: true */ url);
  const { format } = await script.catch(() => {
    failures++;
    throw new DownloadError("The formatter");
  });
  return format(text, language, cursor);
};
