import { ListChecks, Play, RotateCcw, Share2, Square } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { Popover } from "@/components/ui/popover";
import { isEdited } from "@/lib/page/workbench/state";
import { useSession, useWorkbench } from "./session-context";
import { useLasting } from "./use-lasting";
import { SharePanel } from "./share-panel";
import "@/components/ui/button.css";
import "./toolbar.css";

export function Toolbar({ lead }: { lead: ReactNode }): ReactNode {
  const { buffer, examiner, formatter, runner, store } = useSession();
  const doc = useWorkbench((state) => state.doc);
  const hasEdits = useWorkbench(isEdited);
  const isRunning = useLasting(useWorkbench((state) => state.isRunning));

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (!(event.ctrlKey || event.metaKey) || event.shiftKey || event.altKey) return;
      const isSave = event.key.toLowerCase() === "s" && store.getState().editor === "ready";
      if (!isSave && event.key !== "Enter") return;
      event.preventDefault();
      event.stopPropagation();
      if (isSave) void formatter.formatAndSave();
      else runner.run();
    }
    // Captured, or the editor would insert a line.
    addEventListener("keydown", onKeyDown, true);
    return () => removeEventListener("keydown", onKeyDown, true);
  }, [formatter, runner, store]);

  return (
    <div className="toolbar">
      <div className="toolbar-lead">{lead}</div>
      <div className="toolbar-actions">
        {(doc.prebuilt || hasEdits) && (
          <button className="btn quiet" onClick={() => buffer.reset()}>
            <RotateCcw />
            <span className="button-label">Reset</span>
          </button>
        )}
        <Popover label="Share" icon={<Share2 />}>
          {() => <SharePanel />}
        </Popover>
        <button className="btn quiet" aria-disabled={!isRunning} onClick={() => runner.stop()}>
          <Square />
          <span className="button-label">Stop</span>
        </button>
        <button
          className={doc.exercise ? "btn" : "btn primary"}
          title="Ctrl+Enter, or ⌘+Enter"
          aria-keyshortcuts="Control+Enter Meta+Enter"
          onClick={() => runner.run()}
        >
          <Play /> Run
        </button>
        {doc.exercise && (
          <button className="btn primary" onClick={() => examiner.checkAnswer()}>
            <ListChecks /> Check
          </button>
        )}
      </div>
    </div>
  );
}
