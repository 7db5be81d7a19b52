// What a callback's arguments can be called, judged by what was really passed.
import { builtInMethod } from "@/lib/model/built-in-methods";
import type { Call, CallLog } from "@/lib/model/evidence";
import { preview } from "@/lib/model/snapshot";

/** A named function that an array's method gives the index too, as in `map(parseInt)`. A Map or a Set passes a key there. */
export function takesIndex(method: string, { name, parameters, calls }: CallLog): boolean {
  const call = calls.at(0);
  if (name === "" || parameters < 2 || call?.receiverAt !== 2) return false;
  return (
    !!builtInMethod("Array", method).calls && call.args[2].kind === "list" && call.args[1].kind === "number"
  );
}

/** Whether each call was first given what the call before it returned. */
const passesResultsOn = (calls: Call[]): boolean =>
  calls.length > 1 &&
  calls.slice(1).every(({ number, args }, at) => {
    const { result, number: earlier } = calls[at];
    return number !== earlier + 1 || (!!result && !!args[0] && preview(result) === preview(args[0]));
  });

/** The headings over the arguments of a `reduce`'s turns. Any other calls have none. */
export function foldHeadings(method: string, logs: CallLog[]): string[] {
  if (builtInMethod("Array", method).calls !== "reducer" || logs.length !== 1) return [];
  const { calls } = logs[0];
  const [, item, place, collection] = calls.at(0)?.args ?? [];
  if (!item || (!collection && !passesResultsOn(calls))) return [];
  // An iterator's `reduce` passes no collection, and counts its turns.
  const isIndex = collection
    ? collection.kind === "list" && place.kind === "number"
    : calls.every(({ number, args }) => args[2]?.text === String(number - 1 + Number(place?.text === "1")));
  const third = isIndex ? ["index"] : collection?.kind === "object" ? ["key"] : [];
  return ["so far", "item", ...third];
}
