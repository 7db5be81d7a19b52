// What a row says about an iterator or a stream.
import type { Passage, Signal } from "@/lib/model/evidence";
import { preview } from "@/lib/model/snapshot";
import { plural } from "@/lib/model/text";
import { horizonOf } from "./waves";

const SUBSCRIPTIONS_SHOWN = 5;
const OVER = { "used-up": "already used up", closed: "already closed", threw: "already ended by an error" };

/** Items and an error in the order in which they passed. `mayLack`: some items were only counted. */
function sequenceText(signals: Signal[], mayLack: boolean): string {
  const textsOf = (some: Signal[]): string[] =>
    some.flatMap(({ value }) => (value ? [preview(value, 80)] : []));
  const afterItems = signals.findLastIndex(({ kind }) => kind === "item") + 1;
  return [
    ...textsOf(signals.slice(0, afterItems)),
    ...(mayLack ? ["…"] : []),
    ...textsOf(signals.slice(afterItems)),
  ].join(", ");
}

const isCut = ({ signals, total }: Passage): boolean =>
  total > signals.filter(({ kind }) => kind === "item").length;

/** What passed. Each subscription of a stream has a list of its own. */
export function passedText(passage: Passage): string {
  const { kind, signals, requests, isPartial } = passage;
  if (kind === "iterator" || requests <= 1) return sequenceText(signals, isCut(passage));
  if (signals.every(({ value }) => !value)) return "";
  const horizon = horizonOf(passage);
  const lists = Array.from({ length: Math.min(requests, SUBSCRIPTIONS_SHOWN) }, (_, number) => {
    const own = signals.filter(({ subscription }) => subscription === number);
    const hasEnded = own.some(({ kind, order }) => kind !== "item" && order <= horizon);
    return sequenceText(own, !hasEnded && (horizon < Infinity || !!isPartial)) || "no values";
  });
  return [...lists, ...(requests > lists.length ? ["…"] : [])].join(" | ");
}

/** An iterator of the program's own can give items again after it has ended. */
export const overWords = ({ wasOver, total }: Passage): string | undefined =>
  wasOver && total === 0 ? OVER[wasOver] : undefined;

function countWords(passage: Passage): string | undefined {
  const { kind, requests, total, signals, isPartial } = passage;
  const noun = kind === "stream" ? "value" : "item";
  if (isPartial) return total === 0 ? `no ${noun}s seen` : `at least ${plural(total, noun)}`;
  if (requests === 0 && total === 0) return kind === "stream" ? "nobody subscribed" : "nothing was pulled";
  if (total === 0) return signals.some((signal) => signal.kind === "error") ? undefined : `no ${noun}s`;
  return isCut(passage) ? plural(total, noun) : undefined;
}

export function passageWords(passage: Passage): string | undefined {
  const { kind, requests, isPartial, total } = passage;
  const words = overWords(passage) ?? countWords(passage);
  if (kind === "iterator" || requests <= 1) return words;
  const count = `${isPartial ? "at least " : ""}${plural(requests, "subscription")}`;
  const subscriptions = passage.wasInUse ? `${count} from here on` : count;
  return words ? `${subscriptions}, ${words}${total > 0 ? " in all" : ""}` : subscriptions;
}
