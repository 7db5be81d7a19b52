import { FilePlus, FolderOpen, Trash2 } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { BackupControls } from "@/components/site/backup-controls";
import { FileButton } from "@/components/ui/file-button";
import { useSession } from "@/components/workbench/session-context";
import { store } from "@/lib/page/storage/browser-store";
import { type Draft, playgroundDrafts } from "@/lib/page/storage/drafts";
import { LANGUAGES } from "@/lib/model/source";
import { abbreviate } from "@/lib/model/text";
import type { Playground } from "@/lib/page/workbench/playground";
import "@/components/ui/button.css";
import "@/components/ui/menu.css";
import "@/components/ui/text.css";

const firstLineOf = (text: string): string => abbreviate(text.trimStart().split("\n", 1)[0], 80) || "(empty)";

export function DraftsPanel({ playground, close }: { playground: Playground; close(): void }): ReactNode {
  const { draftId } = useSession().buffer;
  const [drafts, setDrafts] = useState(() => playgroundDrafts(store));
  const [deleted, setDeleted] = useState<Draft[]>([]);
  useEffect(() => store.subscribe(() => setDrafts(playgroundDrafts(store))), []);

  const andClose = (action: () => unknown) => (): void => {
    action();
    close();
  };
  function remove(draft: Draft): void {
    store.remove("draft", draft.id);
    setDeleted([...deleted, draft]);
  }
  function restore(): void {
    for (const { id, ...record } of deleted) store.write("draft", id, record);
    setDeleted([]);
  }

  return (
    <>
      <div className="button-row">
        <button className="btn" onClick={andClose(() => playground.openNew("Playground", ""))}>
          <FilePlus /> New draft
        </button>
        <FileButton
          accept=".ts,.tsx,.mts,.cts,.js,.jsx,.mjs,.cjs,.txt"
          onFile={(file) => andClose(() => playground.openFile(file))()}
        >
          <FolderOpen /> Open a file
        </FileButton>
        {deleted.length > 0 && (
          <button className="btn" onClick={restore}>
            Undo delete
          </button>
        )}
      </div>
      {drafts.length === 0 && (
        <p className="placeholder-text">Whatever you edit here is kept in this list.</p>
      )}
      <ul className="menu" aria-label="Recent drafts">
        {drafts.map((draft) => (
          <li key={draft.id}>
            <button aria-current={draft.id === draftId} onClick={andClose(() => playground.openDraft(draft))}>
              <code>{firstLineOf(draft.text)}</code>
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
                onClick={() => remove(draft)}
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
