import type { ReactNode } from "react";
import { useSession } from "./session-context";
import "@/components/ui/button.css";

export function LineLink({ line, offset }: { line: number; offset?: number }): ReactNode {
  const { cursor, store } = useSession();
  function jump(): void {
    const lines = store.getState().text.split("\n", line);
    const own = lines.pop() ?? "";
    cursor.jumpTo(
      offset ?? lines.reduce((sum, { length }) => sum + length + 1, own.length - own.trimStart().length),
    );
  }
  return (
    <button className="text-button line-link" onClick={jump}>
      line {line}
    </button>
  );
}
