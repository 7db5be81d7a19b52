import { FilePlus, FolderOpen, Trash2 } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { BackupControls } from "@/components/site/backup-controls";
import { FileButton } from "@/components/ui/file-button";
import { useSession } from "@/components/workbench/session-context";
import { bin, store } from "@/lib/page/storage/browser-store";
import { playgroundDrafts } from "@/lib/page/storage/drafts";
import { LANGUAGES } from "@/lib/model/source";
import { distinctLineOf, firstLineOf } from "@/lib/present/draft-preview";
import type { Playground } from "@/lib/page/workbench/playground";
import "@/components/ui/button.css";
import "@/components/ui/menu.css";
import "@/components/ui/text.css";

export function DraftsPanel({ playground, close }: { playground: Playground; close(): void }): ReactNode {
  const { draftId } = useSession().buffer;
  const [drafts, setDrafts] = useState(() => playgroundDrafts(store));
  const actions = useRef<HTMLDivElement>(null);
  useEffect(() => store.subscribe(() => setDrafts(playgroundDrafts(store))), []);

  const andClose = (action: () => unknown) => (): void => {
    action();
    close();
  };
  /** The button that was pressed may go, and would take the focus out of the panel. */
  function keepingFocus(action: () => void): void {
    flushSync(action);
    [...(actions.current?.querySelectorAll("button") ?? [])].at(-1)?.focus({ preventScroll: true });
  }
  const texts = drafts.map(({ text }) => text);
  const distinctLines = texts.map((text) => distinctLineOf(text, texts));

  return (
    <>
      <div ref={actions} className="button-row">
        <button className="btn" onClick={andClose(() => playground.openNew("Playground", ""))}>
          <FilePlus /> New draft
        </button>
        <FileButton
          accept=".ts,.tsx,.mts,.cts,.js,.jsx,.mjs,.cjs,.txt"
          onFile={(file) => andClose(() => playground.openFile(file))()}
        >
          <FolderOpen /> Open a file
        </FileButton>
        {bin.hasDrafts && (
          <button className="btn" onClick={() => keepingFocus(() => bin.restoreLast())}>
            Undo delete
          </button>
        )}
      </div>
      {drafts.length === 0 && (
        <p className="placeholder-text">Whatever you edit here is kept in this list.</p>
      )}
      <ul className="menu" aria-label="Recent drafts">
        {drafts.map((draft, at) => (
          <li key={draft.id}>
            <button aria-current={draft.id === draftId} onClick={andClose(() => playground.openDraft(draft))}>
              <code>{firstLineOf(draft.text)}</code>
              {distinctLines[at] && <code>{distinctLines[at]}</code>}
              <small>
                {draft.title} · {draft.language && `${LANGUAGES[draft.language]} · `}
                {new Date(draft.savedAt).toLocaleString(undefined, {
                  dateStyle: "medium",
                  timeStyle: "short",
                })}
              </small>
            </button>
            {draft.id !== draftId && (
              <button
                className="btn quiet"
                aria-label={`Delete ${firstLineOf(draft.text)}`}
                onClick={() => keepingFocus(() => bin.delete(draft))}
              >
                <Trash2 />
              </button>
            )}
          </li>
        ))}
      </ul>
      <BackupControls />
    </>
  );
}
