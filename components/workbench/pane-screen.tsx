import { BookOpen, Code, ListTree } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { problemsOf, type View } from "@/lib/page/workbench/state";
import { useSession, useWorkbench } from "./session-context";
import "@/components/ui/text.css";
import "./pane-screen.css";

const TABS = { lesson: ["Lesson", BookOpen], code: ["Code", Code], results: ["Results", ListTree] } as const;

/** A page's main area. On a narrow screen it shows one of `views` at a time, with tabs to switch. */
export function PaneScreen({
  views,
  children,
  ...props
}: { views: View[] } & ComponentProps<"main">): ReactNode {
  const { panes } = useSession();
  const view = useWorkbench((state) => state.view);
  const errors = useWorkbench((state) => problemsOf(state).length);

  return (
    <main id="main" data-view={view} {...props}>
      {children}
      <div className="pane-tabs" role="group" aria-label="Panes">
        {views.map((name) => {
          const [label, Icon] = TABS[name];
          return (
            <button key={name} aria-pressed={view === name} onClick={() => panes.show(name)}>
              <Icon /> {label}
              {name === "results" && view === "code" && errors > 0 && (
                <span className="badge">
                  {errors}
                  <span className="visually-hidden"> errors</span>
                </span>
              )}
            </button>
          );
        })}
      </div>
    </main>
  );
}
