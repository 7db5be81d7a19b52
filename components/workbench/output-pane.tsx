import { CircleX, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useSetting } from "@/components/site/use-stored";
import { writeSetting } from "@/lib/page/storage/browser-store";
import { plural } from "@/lib/model/text";
import { AUTO_RUN } from "@/lib/page/workbench/runner";
import { checkStateOf, isConcealed, problemsOf, type WorkbenchState } from "@/lib/page/workbench/state";
import { ConsoleLog } from "./console-log";
import { HtmlView } from "./html-view";
import { ProblemList } from "./problem-list";
import { importOfferOf } from "@/lib/model/analysis";
import { useSession, useWorkbench } from "./session-context";
import { useLasting } from "./use-lasting";
import "@/components/ui/switch.css";
import "./output-pane.css";

const hasHtml = ({ run }: WorkbenchState): boolean => run?.result.html !== undefined;

const shownTab = (state: WorkbenchState): WorkbenchState["output"] =>
  state.output === "html" && !hasHtml(state) ? "console" : state.output;

function statusOf({ isRunning, run, text, output }: WorkbenchState): string {
  if (isRunning) return "Running…";
  if (!run || output === "problems") return "";
  if (run.text !== text) return "Output from before your last edit";
  return run.result.status === "stopped" ? "Stopped" : "";
}

function OutputBar(): ReactNode {
  const { panes } = useSession();
  const shown = useWorkbench(shownTab);
  const errors = useWorkbench((state) => problemsOf(state).length);
  const warnings = useWorkbench((state) => {
    const { pitfalls = [], undeclared = [] } = state.analysis?.result ?? {};
    return isConcealed(state) ? 0 : pitfalls.length + undeclared.length;
  });
  const needsImport = useWorkbench((state) => !!importOfferOf(state.analysis?.result));
  const hasHtmlTab = useWorkbench(hasHtml);
  const concealed = useWorkbench(isConcealed);
  const check = useWorkbench(checkStateOf);
  const status = useWorkbench(statusOf);
  const showsStatus = useLasting(status !== "");
  const rerunsOnEdit = useSetting<boolean>(AUTO_RUN, true);
  const counts = [errors && plural(errors, "error"), warnings && plural(warnings, "warning")]
    .filter(Boolean)
    .join(", ");
  const Icon = errors ? CircleX : TriangleAlert;

  return (
    <div className="output-bar">
      <button aria-pressed={shown === "console"} onClick={() => panes.showOutput("console")}>
        Console
      </button>
      <button
        aria-pressed={shown === "problems"}
        data-tone={counts && (errors ? "error" : "warning")}
        onClick={() => panes.showOutput("problems")}
      >
        {counts && <Icon />}
        {counts || (concealed || needsImport || check !== "done" ? "Problems" : "No problems")}
      </button>
      {hasHtmlTab && (
        <button aria-pressed={shown === "html"} onClick={() => panes.showOutput("html")}>
          HTML
        </button>
      )}
      <span className="output-status">{showsStatus && status}</span>
      <label className="switch">
        <input
          type="checkbox"
          role="switch"
          checked={rerunsOnEdit}
          onChange={({ target }) => writeSetting(AUTO_RUN, target.checked)}
        />
        Auto-run
      </label>
    </div>
  );
}

export function OutputPane(): ReactNode {
  const shown = useWorkbench(shownTab);
  return (
    <div className="output-pane">
      <OutputBar />
      <section className="output-body" aria-label="Console" tabIndex={0} hidden={shown !== "console"}>
        <ConsoleLog />
      </section>
      <section className="output-body" aria-label="Problems" tabIndex={0} hidden={shown !== "problems"}>
        <ProblemList />
      </section>
      {shown === "html" && (
        <section className="output-body" aria-label="HTML" tabIndex={0}>
          <HtmlView />
        </section>
      )}
    </div>
  );
}
