import { ChevronRight, CircleX, TriangleAlert } from "lucide-react";
import { memo, type ReactNode, useState } from "react";
import { moveFocus } from "@/components/inspector/row-keys";
import { ValueTree } from "@/components/inspector/value-tree";
import type { ConsoleEntry } from "@/lib/model/protocol";
import type { Snapshot } from "@/lib/model/snapshot";
import { isConcealed } from "@/lib/page/workbench/state";
import { LineLink } from "./line-link";
import { useWorkbench } from "./session-context";
import { useLasting } from "./use-lasting";
import "@/components/ui/text.css";
import "./console-log.css";

const canOpen = ({ entries }: Snapshot): boolean => !!entries?.length;

const Entry = memo(function Entry(props: ConsoleEntry & { isTabStop: boolean }): ReactNode {
  const { level, text, line, values = [], isTabStop } = props;
  const [isOpen, setOpen] = useState(false);
  const objects = values.filter(canOpen);
  const Icon = level === "warn" ? TriangleAlert : CircleX;
  const label = { warn: "Warning", error: "Error", uncaught: "Uncaught", log: "" }[level];
  return (
    <li className="console-row" data-level={level}>
      {objects.length > 0 && (
        <button
          className="console-toggle"
          aria-label="Open the logged value"
          aria-expanded={isOpen}
          tabIndex={isTabStop ? 0 : -1}
          onClick={() => setOpen(!isOpen)}
        >
          <ChevronRight />
        </button>
      )}
      {label && <Icon role="img" aria-label={label} aria-hidden={false} />}
      <pre data-testid="console-entry">{text}</pre>
      {/* A link on every plain entry would put a thousand stops in the tab order. */}
      {line !== undefined && level !== "log" && <LineLink line={line} />}
      {isOpen && objects.length > 0 && (
        <div className="console-values">
          {objects.map((value, index) => (
            <ValueTree key={index} value={value} startsOpen />
          ))}
        </div>
      )}
    </li>
  );
});

export function ConsoleLog(): ReactNode {
  const run = useWorkbench((state) => state.run?.result);
  const isStale = useLasting(
    useWorkbench((state) => state.run !== undefined && state.run.text !== state.text),
  );
  const concealed = useWorkbench(isConcealed);
  if (concealed)
    return (
      <p className="placeholder-text">Answer the question in the lesson to see the values and the output.</p>
    );
  if (!run?.entries.length) {
    return (
      <p className="placeholder-text">
        {run && !isStale
          ? "Nothing was printed."
          : "Press Run to see the output, and the value at every link."}
      </p>
    );
  }
  // Tab stops at the first entry that opens, and the arrow keys reach the others.
  const tabStop = run.entries.findIndex(({ values }) => values?.some(canOpen));
  return (
    <ol
      className="console"
      data-stale={isStale || undefined}
      onKeyDown={(event) => moveFocus(event, ".console-toggle")}
    >
      {run.entries.map((entry, index) => (
        <Entry key={index} {...entry} isTabStop={index === tabStop} />
      ))}
    </ol>
  );
}
