import { useEffect, useState } from "react";

const MOMENT_MS = 400;

/** Whether a condition has held for more than a moment. Most runs end sooner, and so change nothing on screen until then. */
export function useLasting(holds: boolean): boolean {
  const [hasLasted, setLasted] = useState(false);
  if (hasLasted && !holds) setLasted(false);
  useEffect(() => {
    if (!holds) return;
    const timer = setTimeout(() => setLasted(true), MOMENT_MS);
    return () => clearTimeout(timer);
  }, [holds]);
  return holds && hasLasted;
}
