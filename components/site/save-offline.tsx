import { CloudDownload } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { canWorkOffline, isCourseSaved, saveCourse } from "@/lib/page/release/register";
import type { Saving } from "@/lib/page/release/release-cache";
import "@/components/ui/button.css";
import "./backup-controls.css";

function statusOf(saving: Saving | "offered"): string {
  if (saving === "offered") return "Offline, a library works only if you have used it before.";
  if (saving === "saved") return "The whole course is saved for offline use, with its libraries.";
  return "failure" in saving ? `The course was not saved. ${saving.failure}` : `Saving… ${saving.percent}%`;
}

export function SaveOffline(): ReactNode {
  const [saving, setSaving] = useState<Saving | "offered">();
  useEffect(() => {
    if (canWorkOffline())
      isCourseSaved().then(
        (isSaved) => setSaving(isSaved ? "saved" : "offered"),
        () => {},
      );
  }, []);
  if (!saving) return null;
  const isBusy = typeof saving === "object" && "percent" in saving;
  return (
    <div className="backup">
      <p role="status">{statusOf(saving)}</p>
      {saving !== "saved" && (
        <div className="button-row">
          <button className="btn" aria-disabled={isBusy} onClick={() => isBusy || void saveCourse(setSaving)}>
            <CloudDownload /> Save the course for offline use
          </button>
        </div>
      )}
    </div>
  );
}
