import type { ReactNode } from "react";
import "./joins.css";

/** The height of a line in a table of items. evidence.css has the same as `--line`. */
const LINE = 24;

export interface Join {
  from: number;
  to: number;
  isLit?: boolean;
}

/** Curves from the lines of one list to those of the list beside it. */
export function Joins({ joins, lines }: { joins: Join[]; lines: number }): ReactNode {
  const middle = (line: number): number => (line + 0.5) * LINE;
  return (
    <svg
      className="joins"
      viewBox={`0 0 100 ${lines * LINE}`}
      height={lines * LINE}
      preserveAspectRatio="none"
      aria-hidden
    >
      {joins.map(({ from, to, isLit }, index) => (
        <path
          key={index}
          d={`M0 ${middle(from)}C55 ${middle(from)} 45 ${middle(to)} 100 ${middle(to)}`}
          data-lit={isLit || undefined}
        />
      ))}
    </svg>
  );
}
