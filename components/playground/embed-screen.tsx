"use client";

import { type ReactNode, useEffect } from "react";
import { Logo } from "@/components/site/logo";
import { SessionContext, useWorkbench } from "@/components/workbench/session-context";
import { Workbench } from "@/components/workbench/workbench";
import { sharedOf } from "@/lib/page/workbench/state";
import { shareFragment } from "@/lib/page/share/write-link";
import { stopSavingSettings } from "@/lib/page/storage/browser-store";
import { BASE_PATH } from "@/lib/model/site/urls";
import { usePlayground } from "./use-playground";
import "@/components/site/logo.css";
import "@/components/ui/text.css";
import "./embed-screen.css";

/** Its address is always current, since a middle click and "Copy link" use it without a click. */
function OpenInPlayground(): ReactNode {
  const shared = useWorkbench((state) => JSON.stringify(sharedOf(state)));
  const href = `${BASE_PATH}/play/${shareFragment(JSON.parse(shared))}`;
  return (
    <a className="brand" href={href} target="_blank">
      <Logo /> Open in Chainlens
    </a>
  );
}

/** For another site's iframe. It saves nothing, and hands its code to the playground instead. */
export function EmbedScreen(): ReactNode {
  useEffect(stopSavingSettings, []);
  const { session } = usePlayground("", true);
  return (
    <SessionContext value={session}>
      <main className="embed-screen">
        <h1 className="visually-hidden">A method chain</h1>
        <Workbench layout="column" lead={<OpenInPlayground />} />
      </main>
    </SessionContext>
  );
}
