import type { ReactNode } from "react";
import "./member-delta.css";
import "./notes.css";

/** Longer lists scroll, so they need a tab stop. */
const WITHOUT_SCROLLING = 12;

/** The members that a step's type has gained and lost against the step before. */
export function MemberDelta({ gained, lost }: { gained: string[]; lost: string[] }): ReactNode {
  const list = (verb: "gained" | "lost", names: string[]): ReactNode =>
    names.length > 0 && (
      <span className={`members-${verb}`}>
        {verb} <code>{names.join(", ")}</code>
      </span>
    );
  if (gained.length + lost.length === 0) return null;
  return (
    <p
      className="step-note member-delta"
      tabIndex={gained.length + lost.length > WITHOUT_SCROLLING ? 0 : undefined}
    >
      {list("gained", gained)} {list("lost", lost)}
    </p>
  );
}
