import { Info, TriangleAlert, X } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { InlineCode } from "@/components/inspector/inline-code";
import { downloadBackup } from "@/components/site/backup-controls";
import { useStored } from "@/components/site/use-stored";
import { findPasteDamage } from "@/lib/page/files/paste-damage";
import { store } from "@/lib/page/storage/browser-store";
import type { SavingFault } from "@/lib/page/storage/record-store";
import { current, type Notice } from "@/lib/page/workbench/state";
import { useSession, useWorkbench } from "./session-context";

const NOT_SAVING: Record<SavingFault, string> = {
  blocked:
    "Your work is not being saved, because this browser blocks storage for the site. It lasts until you close or reload the page.",
  full: "Your work is not being saved, because this browser's storage is full. Export it, or delete drafts in the playground to make room.",
  unreadable:
    "Some of your work is not being saved, because it would overwrite saved data that could not be read.",
};

export function NoticeView({
  notice: { message, tone, action },
  onDismiss,
}: {
  notice: Notice;
  onDismiss?(): void;
}): ReactNode {
  return (
    <div className="notice" data-tone={tone} data-testid={tone === "info" ? undefined : "notice"}>
      {tone === "info" ? <Info /> : <TriangleAlert />}
      <p>
        <InlineCode text={message} />
      </p>
      {action && (
        <button
          className="btn small"
          onClick={() => {
            onDismiss?.();
            action.perform();
          }}
        >
          {action.label}
        </button>
      )}
      {onDismiss && (
        <button className="btn quiet small" aria-label="Dismiss" onClick={onDismiss}>
          <X />
        </button>
      )}
    </div>
  );
}

export function Notices(): ReactNode {
  const session = useSession();
  const events = useWorkbench((state) => state.notices);
  const analysis = useWorkbench((state) => state.analysis);
  const ofRun = useWorkbench((state) => current(state, state.run)?.notices);
  const isScratch = useWorkbench((state) => state.doc.isScratch);
  const savingFault = useStored(() => store.fault, undefined);
  const damage = useMemo(
    () => analysis && findPasteDamage(analysis.text, analysis.result.problems.length > 0),
    [analysis],
  );

  // These last for as long as their cause does.
  const standing: Notice[] = [...new Set([...(analysis?.result.notices ?? []), ...(ofRun ?? [])])].map(
    (message) => ({ message }),
  );
  if (damage) {
    const clean = (): void => {
      const { text } = session.store.getState();
      session.replace(findPasteDamage(text, true)?.cleaned ?? text, "The pasted code was cleaned.");
    };
    standing.push({ message: damage.message, action: { label: "Clean it", perform: clean } });
  }
  if (savingFault && !isScratch) {
    standing.push({
      message: NOT_SAVING[savingFault],
      action: { label: "Export all", perform: downloadBackup },
    });
  }

  return (
    <div className="notices" aria-live="polite">
      {events.map((notice) => (
        <NoticeView key={notice.message} notice={notice} onDismiss={() => session.dismiss(notice)} />
      ))}
      {standing.map((notice) => (
        <NoticeView key={notice.message} notice={notice} />
      ))}
    </div>
  );
}
