"use client";

import { History, LibraryBig } from "lucide-react";
import { type DragEvent, type ReactNode, useState } from "react";
import { Popover } from "@/components/ui/popover";
import { PaneScreen } from "@/components/workbench/pane-screen";
import { SessionContext } from "@/components/workbench/session-context";
import { Workbench } from "@/components/workbench/workbench";
import type { ExampleGroup } from "@/lib/model/lesson";
import { DraftsPanel } from "./drafts-panel";
import { ExamplesMenu } from "./examples-menu";
import { SettingsMenu } from "./settings-menu";
import { usePlayground } from "./use-playground";
import "@/components/ui/text.css";
import "./playground-screen.css";

export function PlaygroundScreen({ examples }: { examples: ExampleGroup[] }): ReactNode {
  const { session, playground } = usePlayground(examples[0].examples[0].source, false);
  const [isDropTarget, setDropTarget] = useState(false);

  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    setDropTarget(event.type === "dragover");
    if (event.type !== "drop") return;
    // Each file becomes a draft, and the last one stays open.
    void [...event.dataTransfer.files].reduce(
      (before, file) => before.then(() => playground.openFile(file)),
      Promise.resolve(),
    );
  }

  const menus = (
    <>
      <Popover label="Examples" icon={<LibraryBig />}>
        {(close) => (
          <ExamplesMenu
            groups={examples}
            onChoose={(title, source) => {
              playground.openExample(title, source);
              close();
            }}
          />
        )}
      </Popover>
      <Popover label="Drafts" icon={<History />}>
        {(close) => <DraftsPanel playground={playground} close={close} />}
      </Popover>
      <SettingsMenu />
    </>
  );

  return (
    <SessionContext value={session}>
      <PaneScreen
        className="playground-screen"
        views={["code", "results"]}
        data-drop-target={isDropTarget || undefined}
        onDragOverCapture={onDrag}
        onDragLeaveCapture={onDrag}
        onDropCapture={onDrag}
      >
        <h1 className="visually-hidden">Playground</h1>
        <Workbench layout="row" lead={menus} />
      </PaneScreen>
    </SessionContext>
  );
}
