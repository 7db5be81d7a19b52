"use client";

import { type ReactNode, useEffect } from "react";

/** Some apps escape the `#` of a share link, which makes the code part of the path. */
export function RescueLink(): ReactNode {
  useEffect(() => {
    const match = /^(.*\/(?:play|embed))\/?%23(.+)$/.exec(location.pathname);
    if (match) location.replace(`${location.origin}${match[1]}/#${match[2].replace(/\/$/, "")}`);
  }, []);
  return null;
}
