import { PanelRight } from "lucide-react";
import type { ReactNode } from "react";
import { useSession, useWorkbench } from "@/components/workbench/session-context";
import { docIdOf, useLesson } from "./lesson-context";

export function useIsOpen(name: string, lines?: string): boolean {
  const { lesson } = useLesson();
  return useWorkbench(
    ({ doc, figureLines = lines }) => doc.id === docIdOf(lesson, name) && figureLines === lines,
  );
}

export function OpenButton({
  name,
  lines,
  className,
  children,
}: {
  name: string;
  lines?: string;
  className: string;
  children: ReactNode;
}): ReactNode {
  const { open } = useLesson();
  const { cursor, panes } = useSession();
  return (
    <button
      className={className}
      onClick={({ detail }) => {
        open(name, lines);
        // With no click count it was the keyboard, and the editor is a whole lesson of tab stops away.
        if (detail === 0) cursor.jumpTo(0);
        else panes.show("code");
      }}
    >
      <PanelRight /> {children}
    </button>
  );
}
