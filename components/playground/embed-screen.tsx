"use client";

import type { ReactNode } from "react";
import { Logo } from "@/components/site/logo";
import { SessionContext } from "@/components/workbench/session-context";
import { Workbench } from "@/components/workbench/workbench";
import { sharedOf } from "@/lib/page/workbench/state";
import { shareFragment } from "@/lib/page/share/write-link";
import { BASE_PATH } from "@/lib/model/site/urls";
import { usePlayground } from "./use-playground";
import "@/components/site/logo.css";
import "@/components/ui/text.css";
import "./embed-screen.css";

/** For another site's iframe. It saves nothing, and hands its code to the playground instead. */
export function EmbedScreen(): ReactNode {
  const { session } = usePlayground("", true);
  const playground = `${BASE_PATH}/play/`;
  const brand = (
    <a
      className="brand"
      href={playground}
      target="_blank"
      onClick={({ currentTarget }) => {
        currentTarget.href = playground + shareFragment(sharedOf(session.store.getState()));
      }}
    >
      <Logo /> Open in Chainlens
    </a>
  );
  return (
    <SessionContext value={session}>
      <main className="embed-screen">
        <h1 className="visually-hidden">A method chain</h1>
        <Workbench layout="column" lead={brand} />
      </main>
    </SessionContext>
  );
}
