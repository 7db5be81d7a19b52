"use client";

import { type ReactNode, useEffect, useState } from "react";
import { canWorkOffline, keepOffline, reloadToNewRelease } from "@/lib/page/release/register";
import "@/components/ui/button.css";
import "./offline.css";

const CALM_MS = 2_000;

/** Caches the site once the page has all that it needs and the reader is not typing, and offers each new release. */
export function Offline(): ReactNode {
  const [isOffered, setOffered] = useState(false);
  useEffect(() => {
    if (!canWorkOffline()) return;
    let isCalm = false;
    const noteKey = (): unknown => (isCalm = false);
    addEventListener("keydown", noteKey, true);
    const timer = setInterval(() => {
      const wasCalm = isCalm;
      isCalm = document.readyState === "complete" && !document.querySelector("[data-starting]");
      if (!wasCalm || !isCalm) return;
      clearInterval(timer);
      // Without a service worker the site still works, only not offline.
      keepOffline(() => setOffered(true)).catch(() => {});
    }, CALM_MS);
    return () => {
      clearInterval(timer);
      removeEventListener("keydown", noteKey, true);
    };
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
