import { createContext, use, useEffect, useState } from "react";
import { useStore } from "zustand";
import { browserEngine } from "@/lib/page/engine/browser-engine";
import { IMPORTED } from "@/lib/page/storage/browser-store";
import { createSession, type Session } from "@/lib/page/workbench/session";
import type { Doc, View, WorkbenchState } from "@/lib/page/workbench/state";

export const SessionContext = createContext<Session | undefined>(undefined);

/** A session that lasts as long as the component. */
export function useNewSession(doc: Doc, view: View): Session {
  const [session] = useState(() => createSession(doc, view, browserEngine));
  useEffect(() => {
    const showImported = (): void => session.buffer.showImported();
    addEventListener(IMPORTED, showImported);
    return () => {
      removeEventListener(IMPORTED, showImported);
      session.halt();
    };
  }, [session]);
  return session;
}

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error("This component belongs inside a SessionContext.");
  return session;
}

export const useWorkbench = <Slice>(select: (state: WorkbenchState) => Slice): Slice =>
  useStore(useSession().store, select);
