import type { CSSProperties, ReactNode } from "react";
import { annotationsOf } from "@/lib/present/annotations";
import { columnsOf } from "@/lib/present/columns";
import type { PrebuiltCode } from "@/lib/model/lesson";
import "./static-code.css";

type Props = Pick<PrebuiltCode, "lines"> &
  Partial<PrebuiltCode> & {
    label: string;
    isNumbered?: boolean; /** The lines to show, if not all. */
    only?: number[];
  };

const BROWSER_TAB_SIZE = 8;

export function StaticCode({ lines, source, analysis, label, isNumbered, only }: Props): ReactNode {
  const chains = analysis?.chains.filter(({ incidental }) => !incidental) ?? [];
  const annotations = source && analysis ? annotationsOf(source, { ...analysis, chains }) : undefined;
  const faultOn = (line: number): string | undefined => {
    if (analysis?.problems.some((problem) => problem.line === line)) return "error";
    return analysis?.pitfalls.some((pitfall) => pitfall.line === line) ? "warning" : undefined;
  };
  return (
    <pre
      className="listing"
      data-numbered={isNumbered || undefined}
      tabIndex={0}
      role="group"
      aria-label={label}
    >
      <code>
        {lines.map((tokens, index) => {
          if (only && !only.includes(index + 1)) return null;
          const followsGap = only && !only.includes(index) && only.some((line) => line < index);
          const annotation = annotations?.get(index + 1);
          const type = annotation?.fit();
          const columns = columnsOf(tokens.map(([text]) => text).join(""), BROWSER_TAB_SIZE);
          return (
            <span
              key={index}
              className="code-line"
              data-number={index + 1}
              data-gap={followsGap || undefined}
              data-fault={faultOn(index + 1)}
            >
              {tokens.map(([text, style], at) =>
                style ? (
                  <span key={at} className={`code-${style}`}>
                    {text}
                  </span>
                ) : (
                  text
                ),
              )}
              {annotation && type && (
                <span className="line-room" style={{ "--columns": columns } as CSSProperties}>
                  <span className={annotation.className}>{type}</span>
                </span>
              )}
              {"\n"}
            </span>
          );
        })}
      </code>
    </pre>
  );
}
