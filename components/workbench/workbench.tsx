import type { ReactNode } from "react";
import { Inspector } from "@/components/inspector/inspector";
import { isBesideFigure, isConcealed, phaseOf } from "@/lib/page/workbench/state";

import { EditorPane } from "./editor-pane";
import { Notices } from "./notices";
import { OutputPane } from "./output-pane";
import { useWorkbench } from "./session-context";
import { Splitter } from "./splitter";
import { Toolbar } from "./toolbar";
import { VerdictView } from "./verdict-view";
import "@/components/ui/text.css";
import "./workbench.css";

/** Apart from the rest, so that a change of state renders this element alone. */
function Frame({ layout, children }: { layout: string; children: ReactNode }): ReactNode {
  const phase = useWorkbench(phaseOf);
  const checks = useWorkbench((state) => state.checks);
  const runs = useWorkbench((state) => state.runs);
  const concealed = useWorkbench(isConcealed);
  const besideFigure = useWorkbench(isBesideFigure);
  const announcement = useWorkbench((state) => state.announcement);
  const isStarting = useWorkbench(
    (state) => state.editor === "loading" || (state.isAnalysing && state.checks === 0),
  );
  return (
    <section
      className="workbench"
      aria-label="Workbench"
      data-testid="workbench"
      data-layout={layout}
      data-state={phase}
      data-checks={checks}
      data-runs={runs}
      data-concealed={concealed || undefined}
      data-beside-figure={besideFigure || undefined}
      data-starting={isStarting || undefined}
    >
      {children}
      <p className="visually-hidden" role="status">
        {announcement}
      </p>
    </section>
  );
}

interface Props {
  /** `column` puts the results under the editor, `row` beside it. */
  layout: "column" | "row";
  /** The start of the toolbar. */
  lead: ReactNode;
  whenSolved?: ReactNode;
}

export function Workbench({ layout, lead, whenSolved }: Props): ReactNode {
  return (
    <Frame layout={layout}>
      <Toolbar lead={lead} />
      <div className="panes">
        <EditorPane />
        <Splitter
          name={layout}
          orientation={layout === "row" ? "vertical" : "horizontal"}
          label="Size of the editor"
        />
        <div className="results">
          <section className="inspector-pane" aria-label="Inspector">
            <VerdictView whenSolved={whenSolved} />
            <Inspector />
          </section>
          <Splitter name="output" orientation="horizontal" label="Size of the inspector" />
          <OutputPane />
        </div>
      </div>
      <Notices />
    </Frame>
  );
}
