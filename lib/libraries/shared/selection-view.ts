import type { LensKit } from "@/lib/sandbox/values/lens-kit";
import type { LensView } from "@/lib/sandbox/values/lenses";

const [page, pageWindow, nodes] = [document, window, Node.prototype];
/** The field behind `isConnected`, which a custom element may have replaced. */
const [IS_CONNECTED] = Object.getOwnPropertySymbols(page).filter((key) => key.description === "isConnected");

/** A node's whole HTML, so that a change anywhere in it is seen. A selection may hold any other value too. */
export function memberText({ inherits, show, viewOf }: LensKit, member: unknown): string {
  if (member === page) return "document";
  if (member === pageWindow) return "window";
  return (inherits(member, nodes) && viewOf(member)?.state) || show(member);
}

function isOffPage({ field, inherits }: LensKit, member: unknown): boolean {
  return inherits(member, nodes) && field(member, IS_CONNECTED) === false;
}

export function viewSelection(kit: LensKit, members: unknown[], texts: string[], count: number): LensView {
  if (count === 0) return { text: "empty selection", count, isAlert: true };
  const note = members.every((member) => isOffPage(kit, member)) ? " (not on the page)" : "";
  return { text: texts.join(", ") + note, count };
}
