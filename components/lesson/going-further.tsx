import type { ReactNode } from "react";
import "@/components/ui/text.css";
import "./aside.css";

/** A second idea, which the exercise does not need. */
export function GoingFurther({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <details className="aside">
      <summary>
        <span className="eyebrow">Going further</span> {title}
      </summary>
      {children}
    </details>
  );
}
