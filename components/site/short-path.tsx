"use client";

import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { lessonPath } from "@/lib/model/lesson";
import { type LessonEntry, LessonList } from "./lesson-list";
import { SiteLink } from "./site-link";
import { useSolvedLessons } from "./use-stored";
import "@/components/ui/button.css";
import "@/components/ui/text.css";
import "./track-grid.css";

export function ShortPath({ lessons }: { lessons: LessonEntry[] }): ReactNode {
  const solved = useSolvedLessons();
  const left = lessons.filter(({ slug }) => !solved.includes(slug));
  const next = left.at(0);
  return (
    <section className="track short-path" aria-labelledby="short-path">
      <div>
        <p className="eyebrow">
          {lessons.length - left.length} of {lessons.length} solved
        </p>
        <h3 id="short-path">The short path</h3>
        <p>The main ideas, for a reader with one evening. These lessons need none of the others.</p>
        {next && (
          <SiteLink className="btn" href={lessonPath(next.slug)}>
            Next: {next.title} <ArrowRight />
          </SiteLink>
        )}
      </div>
      <LessonList lessons={lessons} />
    </section>
  );
}
