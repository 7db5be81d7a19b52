import type ts from "typescript";
import { pauses } from "@/lib/compiler/flow/tree";
import type { CodeChange } from "@/lib/model/text";

/** Turns `then(save())` into `then(() => save())`. */
export function deferCall(call: ts.Expression): CodeChange | undefined {
  const start = call.getStart();
  return pauses(call)
    ? undefined
    : { title: "Wrap it in an arrow", edits: [{ start, end: start, text: "() => " }] };
}
