// The page of `chainlens open`. It is bundled separately, so the site includes none of it.
import type { ReactNode } from "react";
import { createRoot } from "react-dom/client";
import { Logo } from "@/components/site/logo";
import { ThemeToggle } from "@/components/site/theme-toggle";
import { PaneScreen } from "@/components/workbench/pane-screen";
import { SessionContext, useWorkbench } from "@/components/workbench/session-context";
import { Workbench } from "@/components/workbench/workbench";
import { BASE_PATH } from "@/lib/model/site/urls";
import { loadMonaco } from "@/lib/page/editor/load-monaco";
import { browserEngine } from "@/lib/page/engine/browser-engine";
import { replaceCompiler } from "@/lib/page/engine/compiler-client";
import { commandCompiler } from "@/lib/page/local/command-compiler";
import { LocalFile } from "@/lib/page/local/local-file";
import { EarlierEdits } from "./earlier-edits";
import "@/app/styles/tokens.css";
import "@/app/styles/base.css";
import "@/components/playground/playground-screen.css";
import "@/components/site/logo.css";
import "./local.css";

function Lead(): ReactNode {
  const title = useWorkbench((state) => state.doc.title);
  const isDraft = useWorkbench((state) => state.text !== state.doc.original);
  const config = useWorkbench((state) => state.doc.config);
  return (
    <>
      <a className="brand" href={`${BASE_PATH}/`} target="_blank" aria-label="Chainlens lessons">
        <Logo />
      </a>
      <h1 className="local-name">
        {title} {isDraft && <small>edited here; the file is unchanged</small>}
      </h1>
      {config && (
        <p className="local-config" title="The config whose settings are in use">
          {config.name ?? "No config: the playground's settings"}
        </p>
      )}
      <EarlierEdits />
      <ThemeToggle />
    </>
  );
}

replaceCompiler(commandCompiler);
const file = new LocalFile(browserEngine);
file.follow();
// While the command reads the project. The editor's pane reports a failure when it asks again.
loadMonaco().catch(() => {});
createRoot(document.body.appendChild(document.createElement("div"))).render(
  <SessionContext value={file.session}>
    <PaneScreen className="playground-screen" views={["code", "results"]}>
      <Workbench layout="row" lead={<Lead />} />
    </PaneScreen>
  </SessionContext>,
);
