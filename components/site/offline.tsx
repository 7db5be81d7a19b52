"use client";

import { type ReactNode, useEffect, useState } from "react";
import { keepOffline, reloadToNewRelease } from "@/lib/page/release/register";

const CALM_MS = 3_000;

/** Caches the site once the page has had all that it needs for a while, and offers each new release. */
export function Offline(): ReactNode {
  const [isOffered, setOffered] = useState(false);
  useEffect(() => {
    if (process.env.NODE_ENV !== "production" || !("serviceWorker" in navigator)) return;
    const timer = setInterval(() => {
      if (document.readyState !== "complete" || document.querySelector("[data-starting]")) return;
      clearInterval(timer);
      // Without a service worker the site still works, only not offline.
      keepOffline(() => setOffered(true)).catch(() => {});
    }, CALM_MS);
    return () => clearInterval(timer);
  }, []);

  return (
    <div role="status">
      {isOffered && (
        <div className="toast">
          A new version of Chainlens is ready.
          <button className="btn primary" onClick={() => void reloadToNewRelease()}>
            Update
          </button>
          <button className="btn quiet" onClick={() => setOffered(false)}>
            Later
          </button>
        </div>
      )}
    </div>
  );
}
