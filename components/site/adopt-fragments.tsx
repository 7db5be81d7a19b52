"use client";

import { type ReactNode, useEffect } from "react";
import { restoreAnchor } from "@/lib/page/release/anchor";

/**
 * Following an anchor or pasting a share link makes a history entry that Next knows nothing of, and Back
 * to such an entry would change the address but not the page. Replacing the entry makes Next adopt it.
 */
export function AdoptFragments(): ReactNode {
  useEffect(() => {
    const adopt = (): unknown => history.state ?? history.replaceState(null, "", location.href);
    addEventListener("popstate", adopt);
    restoreAnchor();
    return () => removeEventListener("popstate", adopt);
  }, []);
  return null;
}
