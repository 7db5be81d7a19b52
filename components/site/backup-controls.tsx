import { Download, Upload } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { decodeText } from "@/lib/model/decode";
import { saveFile } from "@/lib/page/files/save-file";
import { exportBackup, importBackup } from "@/lib/page/storage/backup";
import { IMPORTED, store } from "@/lib/page/storage/browser-store";
import { messageOf } from "@/lib/model/text";
import { FileButton } from "@/components/ui/file-button";
import "@/components/ui/button.css";
import "./backup-controls.css";

/** Several times what a browser lets a site store. */
const LARGEST_BACKUP = 50_000_000;

export const downloadBackup = (): void => saveFile("chainlens-work.json", exportBackup(store));

async function importFile(file: File): Promise<string> {
  try {
    const decoded = file.size <= LARGEST_BACKUP && decodeText(new Uint8Array(await file.arrayBuffer()));
    const report = importBackup(store, decoded ? decoded.text : "null");
    dispatchEvent(new Event(IMPORTED));
    return report;
  } catch (error) {
    return `${file.name} was not imported. ${messageOf(error)}`;
  }
}

export function BackupControls(): ReactNode {
  const [report, setReport] = useState("");
  const [isPersistent, setPersistent] = useState(false);
  useEffect(() => void navigator.storage?.persisted?.().then(setPersistent, () => {}), []);
  return (
    <div className="backup">
      <p>
        Drafts, progress and settings are saved in this browser only.{" "}
        {isPersistent ? "It has agreed to keep them." : "Chainlens asks it to keep them, but it may not."}{" "}
        Safari can delete them after seven days of use without a visit here, so export what you want to keep.
      </p>
      <div className="button-row">
        <button className="btn" onClick={downloadBackup}>
          <Download /> Export all
        </button>
        <FileButton accept=".json,application/json" onFile={(file) => void importFile(file).then(setReport)}>
          <Upload /> Import
        </FileButton>
      </div>
      <p role="status">{report}</p>
    </div>
  );
}
