import type { ReactNode } from "react";

/** Sets what stands between backticks as code. Nothing else in the text means anything. */
export function InlineCode({ text }: { text: string }): ReactNode {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part));
}
