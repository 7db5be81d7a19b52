// When a prediction that the reader missed is asked again. See docs/formats.md.
import { isSameAnswer } from "@/lib/model/lesson";
import type { RecordStore } from "./record-store";

export const DAYS_UNTIL_ASKED_AGAIN = 3;
const DAY_MS = 86_400_000;

export interface Reviewed {
  slug: string;
  file: string;
  answer: string;
}

/** The setting that holds the reader's first answer, given in the lesson. */
export const predictionSettingOf = ({ slug }: { slug: string }, file: string): string =>
  `prediction/${slug}/${file}`;

/** It holds a time after the first right answer, `true` after the second, and `false` after a wrong one. */
const reviewSettingOf = ({ slug, file }: Reviewed): string => `review/${slug}/${file}`;

/** From when the prediction is to be asked again, if it is. */
export function dueTimeOf(store: RecordStore, prediction: Reviewed): number | undefined {
  const guess = store.read("setting", predictionSettingOf(prediction, prediction.file))?.value;
  if (typeof guess !== "string" || !guess || isSameAnswer(guess, prediction.answer)) return undefined;
  const state = store.read("setting", reviewSettingOf(prediction))?.value;
  if (state === true) return undefined;
  return typeof state === "number" ? state : 0;
}

export function recordReview(
  store: RecordStore,
  prediction: Reviewed,
  guess: string,
  now = Date.now(),
): void {
  const due = dueTimeOf(store, prediction);
  // Another tab has answered it already.
  if (due === undefined || due > now) return;
  const value = isSameAnswer(guess, prediction.answer) && (due > 0 || now + DAYS_UNTIL_ASKED_AGAIN * DAY_MS);
  store.write("setting", reviewSettingOf(prediction), { value });
}
