import { type ReactNode, useMemo } from "react";
import { indentHtml } from "@/lib/present/indent-html";
import { useWorkbench } from "./session-context";
import "@/components/ui/text.css";
import "./html-view.css";

/** The markup that the code left in its document, as text. */
export function HtmlView(): ReactNode {
  const html = useWorkbench((state) => state.run?.result.html ?? "");
  const indented = useMemo(() => indentHtml(html), [html]);
  if (!indented.trim()) return <p className="placeholder-text">The document&apos;s body is empty.</p>;
  return <pre className="html-text">{indented}</pre>;
}
