"use client";

import { Check } from "lucide-react";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { lessonPath, type LessonSummary } from "@/lib/model/lesson";
import { SiteLink } from "./site-link";
import { useSolvedLessons } from "./use-stored";
import "./lesson-list.css";

export type LessonEntry = Pick<LessonSummary, "slug" | "title">;

export function LessonList({ lessons }: { lessons: LessonEntry[] }): ReactNode {
  const solved = useSolvedLessons();
  const path = usePathname();
  return (
    <ol className="lesson-list">
      {lessons.map(({ slug, title }) => (
        <li key={slug}>
          <SiteLink href={lessonPath(slug)} aria-current={path === lessonPath(slug) ? "page" : undefined}>
            <span className="lesson-mark" data-solved={solved.includes(slug) || undefined}>
              {solved.includes(slug) && <Check role="img" aria-label="Solved:" aria-hidden={false} />}
            </span>
            {title}
          </SiteLink>
        </li>
      ))}
    </ol>
  );
}
