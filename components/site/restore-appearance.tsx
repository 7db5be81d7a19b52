import type { ReactNode } from "react";
import { keyOf } from "@/lib/page/storage/records";

export const APPEARANCE_SCRIPT = `for (const name of ["theme", "split-lesson", "split-column", "split-row", "split-output"]) try {
  const { value } = JSON.parse(localStorage.getItem("${keyOf("setting", "")}" + name));
  if (name === "theme") document.documentElement.dataset.theme = value;
  else if (typeof value === "number") document.documentElement.style.setProperty("--" + name, value + "%");
} catch {}`;

/** Applies the stored theme and pane sizes before the first paint. */
export function RestoreAppearance(): ReactNode {
  return <script dangerouslySetInnerHTML={{ __html: APPEARANCE_SCRIPT }} />;
}
