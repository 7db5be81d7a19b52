"use client";

import type { ReactNode } from "react";
import { useLesson } from "./lesson-context";
import { PrintedOutput } from "./printed-output";
import { StaticCode } from "./static-code";
import "@/components/ui/text.css";
import "./aside.css";
import "./example.css";

export function Elsewhere({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <details className="aside">
      <summary>
        <span className="eyebrow">Elsewhere</span> {title}
      </summary>
      {children}
    </details>
  );
}

export function Snippet({ file }: { file: string }): ReactNode {
  const snippet = useLesson().lesson.snippets.find((candidate) => candidate.file === file);
  if (!snippet) throw new Error(`This lesson has no snippet named ${file}.`);
  const { language, lines, output } = snippet;
  return (
    <figure className="example">
      <figcaption>{language}</figcaption>
      <StaticCode lines={lines} label={`${language} code`} />
      <PrintedOutput entries={output ? [{ level: "log", text: output }] : []} />
    </figure>
  );
}
