import type { Metadata } from "next";
import type { ReactNode } from "react";
import { type ReviewItem, ReviewList } from "@/components/review/review-list";
import { SiteFooter } from "@/components/site/site-footer";
import { readGenerated } from "@/lib/node/generated";
import "@/components/lesson/prose.css";
import "@/components/ui/page.css";
import "./review.css";

export const metadata: Metadata = {
  title: "Review",
  description: "The predictions that you missed in the lessons, asked again.",
};

function predictionsIn(slug: string): ReviewItem[] {
  const lesson = readGenerated(`lessons/${slug}.json`);
  return lesson.examples.flatMap(({ prediction, file, title, lines }) =>
    prediction ? { ...prediction, slug, file, title, lessonTitle: lesson.title, lines } : [],
  );
}

export default function ReviewPage(): ReactNode {
  const lessons = readGenerated("course.json").flatMap((track) => track.lessons);
  return (
    <>
      <main id="main" className="page prose review">
        <h1>Review</h1>
        <p>
          A prediction that you miss in a lesson is asked again here. After a right answer it comes back once
          more, a few days later.
        </p>
        <ReviewList items={lessons.flatMap(({ slug }) => predictionsIn(slug))} />
      </main>
      <SiteFooter />
    </>
  );
}
