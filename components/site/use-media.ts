import { useCallback, useSyncExternalStore } from "react";

/** Where the stylesheets stop showing one pane at a time. */
export const WIDE_SCREEN = "(min-width: 900px)";

export function useMedia(query: string): boolean {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const media = matchMedia(query);
      media.addEventListener("change", onChange);
      return () => media.removeEventListener("change", onChange);
    },
    [query],
  );
  return useSyncExternalStore(
    subscribe,
    () => matchMedia(query).matches,
    () => false,
  );
}
