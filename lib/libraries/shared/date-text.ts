import { uncurry } from "@/lib/sandbox/values/builtins";
import type { LensView } from "@/lib/sandbox/values/lenses";

export const timeOf = uncurry(Date.prototype.getTime) as (date: unknown) => number;

const MINUTE = 60_000;
const UNITS = ["year", "month", "week", "day", "hour", "minute", "second", "millisecond"];

/** Minutes east of UTC, where the code runs. */
export const localOffsetAt = (time: number): number => -new Date(time).getTimezoneOffset();

function offsetText(minutes: number): string {
  const size = Math.round(Math.abs(minutes));
  const twoDigits = (number: number): string => `${number}`.padStart(2, "0");
  return `${minutes < 0 ? "-" : "+"}${twoDigits(Math.floor(size / 60))}:${twoDigits(size % 60)}`;
}

interface ZonedDate {
  /** The local date and time in its zone, encoded as if it were UTC. */
  clock: number;
  offset: number;
  isUtc: boolean;
  notes: unknown[];
}

/** What a clock reads at this time, where the code runs. */
export const localClockAt = (time: number): number => time + localOffsetAt(time) * MINUTE;

export function viewDate({ clock, offset, isUtc, notes }: ZonedDate): LensView {
  if (clock !== clock) return { text: "Invalid Date", isAlert: true };
  const reading = new Date(clock)
    .toISOString()
    .replace("T", " ")
    .replace(/(\.000)?Z$/, "");
  const words = notes.filter((note) => typeof note === "string" && note !== "en");
  return { text: [`${reading} ${isUtc ? "UTC" : offsetText(offset)}`, ...words].join(", ") };
}

/** `amountOf` is asked about `years`, `months` and so on. */
export function viewDuration(amountOf: (unit: string) => unknown): LensView {
  const parts: string[] = [];
  for (const unit of UNITS) {
    const amount = amountOf(`${unit}s`);
    if (amount !== amount) return { text: "Invalid duration", isAlert: true };
    if (typeof amount === "number" && amount !== 0)
      parts.push(`${amount} ${unit}${Math.abs(amount) === 1 ? "" : "s"}`);
  }
  return { text: `duration of ${parts.join(", ") || "0 seconds"}` };
}
