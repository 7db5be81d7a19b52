import { History } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { Popover } from "@/components/ui/popover";
import { useSession, useWorkbench } from "@/components/workbench/session-context";
import { abbreviate } from "@/lib/model/text";
import { store } from "@/lib/page/storage/browser-store";
import { type Draft, shelvedFrom } from "@/lib/page/storage/drafts";
import "@/components/ui/menu.css";

function firstChangedLine(original: string, text: string): string {
  const lines = original.split("\n");
  const changed = text.split("\n").find((line, index) => line !== lines[index]);
  return abbreviate(changed?.trim() ?? "", 80) || "(no new text)";
}

/** The way back to edits that Reset or another tab replaced. */
export function EarlierEdits(): ReactNode {
  const { buffer } = useSession();
  const { id, isFile, original } = useWorkbench((state) => state.doc);
  const [, setChanges] = useState(0);
  useEffect(() => store.subscribe(() => setChanges((count) => count + 1)), []);
  const drafts = isFile ? shelvedFrom(store, id).filter(({ text }) => text !== original) : [];
  if (drafts.length === 0) return null;

  function restore({ text }: Draft, close: () => void): void {
    buffer.replace(text, "Your earlier edits are back.");
    close();
  }
  return (
    <Popover label="Earlier edits" icon={<History />}>
      {(close) => (
        <ul className="menu">
          {drafts.map((draft) => (
            <li key={draft.id}>
              <button onClick={() => restore(draft, close)}>
                <code>{firstChangedLine(original, draft.text)}</code>
                <small>
                  {new Date(draft.savedAt).toLocaleString(undefined, {
                    dateStyle: "medium",
                    timeStyle: "short",
                  })}
                </small>
              </button>
            </li>
          ))}
        </ul>
      )}
    </Popover>
  );
}
