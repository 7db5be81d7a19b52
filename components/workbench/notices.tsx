import { Info, TriangleAlert, X } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { InlineCode } from "@/components/inspector/inline-code";
import { downloadBackup } from "@/components/site/backup-controls";
import { useOutdated } from "@/components/site/use-outdated";
import { reloadToNewRelease } from "@/lib/page/release/register";
import { savedSettings } from "@/lib/page/share/saved-settings";
import { shareFragment } from "@/lib/page/share/write-link";
import { useStored } from "@/components/site/use-stored";
import { findPasteDamage } from "@/lib/page/files/paste-damage";
import { store } from "@/lib/page/storage/browser-store";
import type { SavingFault } from "@/lib/page/storage/record-store";
import { current, type Notice, settledAnalysis } from "@/lib/page/workbench/state";
import { useSession, useWorkbench } from "./session-context";
import "@/components/ui/button.css";
import "./notices.css";

const NOT_SAVING: Record<SavingFault, string> = {
  blocked:
    "Your work is not being saved, because this browser blocks storage for the site. It lasts until you close or reload the page.",
  full: "Your work is not being saved, because this browser's storage is full. Export it, or delete drafts in the playground to make room.",
  unreadable:
    "Some of your work is not being saved, because it would overwrite saved data that could not be read.",
};

export function NoticeView({
  notice: { message, tone, action },
  isWaiting,
  onDismiss,
}: {
  notice: Notice;
  /** Its action cannot be taken for the moment. */
  isWaiting?: boolean;
  onDismiss?(): void;
}): ReactNode {
  return (
    <div className="notice" data-tone={tone} data-testid={tone === "info" ? undefined : "notice"}>
      {tone ? <Info /> : <TriangleAlert />}
      <p>
        <InlineCode text={message} />
      </p>
      {action && (
        <button
          className="btn small"
          aria-disabled={isWaiting || undefined}
          onClick={() => {
            // An offer goes when its cause does, and may be needed again.
            if (tone !== "offer") onDismiss?.();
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

/** A download fails when the connection does, but also when a deploy has replaced this release's files. */
export function FailureView({ notice, onDismiss }: { notice: Notice; onDismiss?(): void }): ReactNode {
  const { buffer, store: workbench } = useSession();
  const isOutdated = useOutdated(notice.isDownload ?? false);
  if (isOutdated === undefined) return null;
  if (!isOutdated) return <NoticeView notice={notice} onDismiss={onDismiss} />;

  function reload(): void {
    const { text, cursor, settings } = workbench.getState();
    // Code that is not in storage travels in the address.
    if (settings && (!buffer.draftId || store.fault))
      history.replaceState(null, "", shareFragment({ code: text, at: cursor, ...savedSettings(settings) }));
    void reloadToNewRelease();
  }
  const isKept = !store.fault || workbench.getState().settings;
  const message = `Chainlens was updated while this page was open. Reload to go on. ${isKept ? "Your work is kept." : "Export your work first."}`;
  return <NoticeView notice={{ message, action: { label: "Reload", perform: reload } }} />;
}

/** While the next analysis is made they keep their place, so that the editor does not jump with each key. */
function Offers(): ReactNode {
  const { fixes } = useSession();
  const offers = useWorkbench((state) => state.analysis?.result.offers);
  const dismissed = useWorkbench((state) => state.dismissedOffers);
  const isWaiting = useWorkbench((state) => !settledAnalysis(state));
  const isLoading = useWorkbench((state) => !!state.packageProgress);
  return offers
    ?.filter((offer) => !dismissed.includes(offer.label) && !(isLoading && "requests" in offer))
    .map((offer) => (
      <NoticeView
        key={offer.label}
        notice={{
          message: offer.message,
          tone: "offer",
          action: { label: offer.label, perform: () => fixes.acceptOffer(offer) },
        }}
        isWaiting={isWaiting}
        onDismiss={() => fixes.dismissOffer(offer)}
      />
    ));
}

function PackageProgress(): ReactNode {
  const { packages } = useSession();
  const message = useWorkbench((state) => state.packageProgress);
  const action = { label: "Cancel", perform: () => packages.cancel() };
  return message && <NoticeView notice={{ message, tone: "info", action }} />;
}

export function Notices(): ReactNode {
  const { buffer, notices, store: workbench } = useSession();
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
      const { text } = workbench.getState();
      buffer.replace(findPasteDamage(text, true)?.cleaned ?? text, "The pasted code was cleaned.");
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
        <FailureView
          key={notice.message}
          notice={notice}
          onDismiss={notice.isLasting ? undefined : () => notices.dismiss(notice)}
        />
      ))}
      <PackageProgress />
      <Offers />
      {standing.map((notice) => (
        <NoticeView key={notice.message} notice={notice} />
      ))}
    </div>
  );
}
