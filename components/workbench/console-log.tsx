import { CircleX, TriangleAlert } from "lucide-react";
import { memo, type ReactNode } from "react";
import type { ConsoleEntry } from "@/lib/model/protocol";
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

export function ConsoleLog(): ReactNode {
  const run = useWorkbench((state) => state.run?.result);
  const isStale = useWorkbench((state) => state.run !== undefined && state.run.text !== state.text);
  if (!run?.entries.length) {
    return (
      <p className="placeholder-text">
        {run && !isStale
          ? "Nothing was printed."
          : "Press Run to see the output, and the value at every link."}
      </p>
    );
  }
  return (
    <ol className="console" data-stale={isStale || undefined}>
      {run.entries.map((entry, index) => (
        <Entry key={index} {...entry} />
      ))}
    </ol>
  );
}
