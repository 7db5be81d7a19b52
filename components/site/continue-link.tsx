"use client";

import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { lessonPath } from "@/lib/model/lesson";
import type { LessonEntry } from "./lesson-list";
import { SiteLink } from "./site-link";
import { useSetting, useSolvedLessons } from "./use-stored";
import "@/components/ui/button.css";

export const LAST_LESSON = "last-lesson";

/** The lesson last opened, or the next unsolved one when that is done. */
export function ContinueLink({ lessons }: { lessons: LessonEntry[] }): ReactNode {
  const lastSlug = useSetting<string>(LAST_LESSON, "");
  const solved = useSolvedLessons();
  const last = lessons.findIndex(({ slug }) => slug === lastSlug);
  const isUnsolved = ({ slug }: LessonEntry): boolean => !solved.includes(slug);
  const next = lessons.slice(Math.max(last, 0)).find(isUnsolved) ?? lessons.find(isUnsolved);
  let label = "Read the course again";
  if (next) label = last < 0 && solved.length === 0 ? "Start the course" : `Continue: ${next.title}`;
  return (
    <SiteLink className="btn primary large" href={lessonPath((next ?? lessons[0]).slug)}>
      {label} <ArrowRight />
    </SiteLink>
  );
}
