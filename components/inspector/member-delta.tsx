import type { ReactNode } from "react";
import "./member-delta.css";
import "./notes.css";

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
    <p className="step-note member-delta">
      {list("gained", gained)} {list("lost", lost)}
    </p>
  );
}
