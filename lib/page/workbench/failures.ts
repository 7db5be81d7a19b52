import { CompilerRestarted } from "@/lib/page/engine/engine";
import { isDownloadError } from "@/lib/model/site/download";
import { messageOf } from "@/lib/model/text";
import type { Notice } from "./state";

export function noticeOfFailure(error: unknown, retry: () => void): Notice {
  if (isDownloadError(error))
    return { message: error.message, isDownload: true, action: { label: "Retry", perform: retry } };
  if (error instanceof CompilerRestarted) return { message: error.message };
  return {
    message: `The compiler failed on this code (${messageOf(error)}). Your code is intact, and the next edit is checked again.`,
  };
}
