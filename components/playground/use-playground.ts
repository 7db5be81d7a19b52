import { useEffect, useState } from "react";
import { useNewSession } from "@/components/workbench/session-context";
import { Playground } from "@/lib/page/workbench/playground";
import type { Session } from "@/lib/page/workbench/session";

export function usePlayground(
  welcome: string,
  isEmbedded: boolean,
): { session: Session; playground: Playground } {
  const session = useNewSession(
    { id: "", title: "Playground", original: "", settings: {}, isScratch: true },
    "code",
  );
  const [playground] = useState(() => new Playground(session, welcome, isEmbedded));
  useEffect(() => {
    const stop = playground.start();
    session.panes.wantEditor();
    return stop;
  }, [playground, session]);
  return { session, playground };
}
