import { CircleX, TriangleAlert } from "lucide-react";
import { memo, type ReactNode } from "react";
import { useSetting } from "@/components/site/use-stored";
import type { ConsoleEntry } from "@/lib/sandbox/protocol";
import { writeSetting } from "@/lib/storage/browser-store";
import { AUTO_RUN } from "@/lib/workbench/session";
import { LineLink } from "./line-link";
import { useWorkbench } from "./session-context";

const Entry = memo(function Entry({ level, text, line }: ConsoleEntry): ReactNode {
  const Icon = level === "warn" ? TriangleAlert : CircleX;
  const label = { warn: "Warning", error: "Error", uncaught: "Uncaught", log: "" }[level];
  return (
    <li className="console-row" data-level={level}>
      {label && <Icon role="img" aria-label={label} aria-hidden={false} />}
      <pre data-testid="console-entry">{text}</pre>
      {/* A link on every plain entry would put a thousand stops in the tab order. */}
      {line !== undefined && level !== "log" && <LineLink line={line} />}
    </li>
  );
});

export function ConsolePane(): ReactNode {
  const run = useWorkbench((state) => state.run?.result);
  const isStale = useWorkbench((state) => state.run !== undefined && state.run.text !== state.text);
  const isRunning = useWorkbench((state) => state.isRunning);
  const rerunsOnEdit = useSetting<boolean>(AUTO_RUN, true);
  const status = isRunning ? "running…" : isStale ? "from before your last edit" : run?.status === "stopped" && "stopped";

  return (
    <div className="console">
      <div className="pane-title">
        Console <span className="console-status">{status}</span>
        <label className="switch">
          <input type="checkbox" role="switch" checked={rerunsOnEdit} onChange={({ target }) => writeSetting(AUTO_RUN, target.checked)} />
          Run as I type
        </label>
      </div>
      {run?.entries.length ? (
        <ol data-stale={isStale || undefined}>
          {run.entries.map((entry, index) => (
            <Entry key={index} {...entry} />
          ))}
        </ol>
      ) : (
        <p className="empty">{run && !isStale ? "Nothing was printed." : "Press Run to see the output, and the value at every link."}</p>
      )}
    </div>
  );
}
