import type { ReactNode } from "react";
import type { ConsoleEntry } from "@/lib/model/protocol";
import "@/components/ui/text.css";
import "./printed-output.css";

export function PrintedOutput({ entries }: { entries: ConsoleEntry[] }): ReactNode {
  if (entries.length === 0) return null;
  return (
    <div className="printed">
      <span className="eyebrow">Output</span>
      <div>
        {entries.map(({ level, text }, index) => (
          <pre key={index} data-level={level}>
            {text}
          </pre>
        ))}
      </div>
    </div>
  );
}
