"use client";

import { type ReactNode, useEffect } from "react";
import { SessionContext, useNewSession } from "@/components/workbench/session-context";
import { Workbench } from "@/components/workbench/workbench";
import type { Example } from "@/lib/model/lesson";
import { useMedia, WIDE_SCREEN } from "./use-media";
import "@/components/workbench/toolbar.css";
import "./home-workbench.css";

export function HomeWorkbench({ example }: { example: Example }): ReactNode {
  const origin = example.analysis.chains.flatMap(({ steps }) => steps).find(({ brought }) => brought);
  const session = useNewSession(
    { id: "home", title: example.title, original: example.source, prebuilt: example, cursor: origin?.start },
    "lesson",
  );
  // A touch screen gets the editor when its reader asks for it.
  const hasRoomAndMouse = useMedia(`${WIDE_SCREEN} and (pointer: fine)`);

  useEffect(() => session.buffer.open(session.store.getInitialState().doc), [session]);
  useEffect(() => {
    if (hasRoomAndMouse) session.panes.wantEditor();
  }, [session, hasRoomAndMouse]);

  return (
    <SessionContext value={session}>
      <div className="home-workbench">
        <Workbench layout="row" lead={<span className="doc-title">Why is this an error?</span>} />
      </div>
    </SessionContext>
  );
}
