import { ListChecks, Play, RotateCcw, Share2, Square } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { Popover } from "@/components/site/popover";
import { useSession, useWorkbench } from "./session-context";
import { SharePanel } from "./share-panel";

export function Toolbar({ lead }: { lead: ReactNode }): ReactNode {
  const session = useSession();
  const doc = useWorkbench((state) => state.doc);
  const isEdited = useWorkbench((state) => state.text !== state.doc.original);
  const isRunning = useWorkbench((state) => state.isRunning);

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (!(event.ctrlKey || event.metaKey) || event.shiftKey || event.key !== "Enter") return;
      event.preventDefault();
      event.stopPropagation();
      session.run();
    }
    // Captured, or the editor would insert a line.
    addEventListener("keydown", onKeyDown, true);
    return () => removeEventListener("keydown", onKeyDown, true);
  }, [session]);

  return (
    <div className="toolbar">
      <div className="toolbar-lead">{lead}</div>
      <div className="toolbar-actions">
        {(doc.specimen || isEdited) && (
          <button
            className="btn quiet"
            onClick={() => session.replace(doc.original, "The code is back as it began.")}
          >
            <RotateCcw />
            <span className="button-label">Reset</span>
          </button>
        )}
        <Popover label="Share" icon={<Share2 />}>
          {() => <SharePanel />}
        </Popover>
        <button className="btn quiet" aria-disabled={!isRunning} onClick={() => session.stop()}>
          <Square />
          <span className="button-label">Stop</span>
        </button>
        <button
          className={doc.exercise ? "btn" : "btn primary"}
          title="Ctrl+Enter, or ⌘+Enter"
          aria-keyshortcuts="Control+Enter Meta+Enter"
          onClick={() => session.run()}
        >
          <Play /> Run
        </button>
        {doc.exercise && (
          <button className="btn primary" onClick={() => session.checkAnswer()}>
            <ListChecks /> Check
          </button>
        )}
      </div>
    </div>
  );
}
