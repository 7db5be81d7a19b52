"use client";

import { type ReactNode, useState } from "react";
import { Question } from "@/components/lesson/question";
import { StaticCode } from "@/components/lesson/static-code";
import { SiteLink } from "@/components/site/site-link";
import { useStored } from "@/components/site/use-stored";
import { isSameAnswer, lessonPath, type Prediction, type Token } from "@/lib/model/lesson";
import { plural } from "@/lib/model/text";
import { store } from "@/lib/page/storage/browser-store";
import { DAYS_UNTIL_ASKED_AGAIN, dueTimeOf, recordReview, type Reviewed } from "@/lib/page/storage/review";
import "@/components/lesson/example.css";

export interface ReviewItem extends Prediction, Reviewed {
  title: string;
  lessonTitle: string;
  lines: Token[][];
}

const keyOf = ({ slug, file }: Reviewed): string => `${slug}/${file}`;

function outlookOf(item: ReviewItem, guess: string): string {
  if (!isSameAnswer(guess, item.answer)) return "It stays here for your next visit.";
  return dueTimeOf(store, item) === undefined
    ? "It will not be asked again."
    : `It comes back once more, in ${DAYS_UNTIL_ASKED_AGAIN} days.`;
}

export function ReviewList({ items }: { items: ReviewItem[] }): ReactNode {
  const [openedAt] = useState(Date.now);
  // An answered question stays on the page, so that its answer can be read.
  const [guesses, setGuesses] = useState<Record<string, string | undefined>>({});
  const stored = useStored(() => JSON.stringify(items.map((item) => dueTimeOf(store, item))), "");
  if (!stored) return null;
  const dueTimes: (number | null)[] = JSON.parse(stored);
  const shown = items.filter((item, at) => guesses[keyOf(item)] || (dueTimes[at] ?? Infinity) <= openedAt);
  const later = dueTimes.flatMap((time) => (time !== null && time > openedAt ? time : []));

  function answer(item: ReviewItem, guess: string): void {
    recordReview(store, item, guess);
    setGuesses({ ...guesses, [keyOf(item)]: guess });
  }

  return (
    <>
      {shown.length === 0 && <p>You have nothing to review now.</p>}
      {shown.map((item) => {
        const guess = guesses[keyOf(item)] ?? "";
        return (
          <figure key={keyOf(item)} className="example">
            <figcaption>{item.title}</figcaption>
            <StaticCode lines={item.lines} label={item.title} isNumbered />
            <Question {...item} guess={guess} onAnswer={(text) => answer(item, text)}>
              <div className="explanation">
                <p>
                  {guess && outlookOf(item, guess)} The lesson{" "}
                  <SiteLink href={lessonPath(item.slug)}>{item.lessonTitle}</SiteLink> explains the answer.
                </p>
              </div>
            </Question>
          </figure>
        );
      })}
      {later.length > 0 && (
        <p>
          {plural(later.length, "question")} will come back, from{" "}
          {new Date(Math.min(...later)).toLocaleDateString(undefined, { dateStyle: "long" })}.
        </p>
      )}
    </>
  );
}
