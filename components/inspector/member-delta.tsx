import type { ReactNode } from "react";
import "./member-delta.css";
import "./notes.css";

const SHOWN = 3;
const ON_EVERY_OBJECT = ["toString", "toLocaleString", "valueOf"];

interface Props {
  gained: string[];
  lost: string[];
  /** The names of the chain's own links, which come first. */
  used: string[];
  showsAll: boolean;
}

export function MemberDelta({ gained, lost, used, showsAll }: Props): ReactNode {
  const rank = (name: string): number => (used.includes(name) ? 0 : ON_EVERY_OBJECT.includes(name) ? 2 : 1);
  function list(verb: "gained" | "lost", names: string[]): ReactNode {
    if (names.length === 0) return null;
    const shown = names
      .toSorted((a, b) => rank(a) - rank(b))
      .slice(0, showsAll || names.length <= SHOWN + 1 ? undefined : SHOWN);
    return (
      <span className={`members-${verb}`}>
        {verb} <code>{shown.join(", ")}</code>
        {shown.length < names.length && ` +${names.length - shown.length}`}
      </span>
    );
  }
  if (gained.length + lost.length === 0) return null;
  return (
    <p className="step-note member-delta">
      {list("gained", gained)} {list("lost", lost)}
    </p>
  );
}
