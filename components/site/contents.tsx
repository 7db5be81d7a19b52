"use client";

import { X } from "lucide-react";
import type { MouseEvent, ReactNode } from "react";
import { BackupControls } from "./backup-controls";
import { type LessonEntry, LessonList } from "./lesson-list";
import { SaveOffline } from "./save-offline";
import { SiteLink } from "./site-link";
import { useSolvedLessons } from "./use-stored";
import "@/components/ui/button.css";
import "@/components/ui/text.css";
import "./contents.css";

function closeAfterLink({ target, currentTarget }: MouseEvent<HTMLElement>): void {
  if ((target as Element).closest("a")) currentTarget.togglePopover(false);
}

/** A drawer that opens without scripts. Beside a lesson on a very wide screen it stays open. */
export function Contents({ tracks }: { tracks: { title: string; lessons: LessonEntry[] }[] }): ReactNode {
  const solved = useSolvedLessons();
  const countSolved = (lessons: LessonEntry[]): number =>
    lessons.filter(({ slug }) => solved.includes(slug)).length;
  const all = tracks.flatMap(({ lessons }) => lessons);

  return (
    <nav
      id="contents"
      className="site-contents"
      popover="auto"
      aria-label="Contents"
      onClick={closeAfterLink}
    >
      <div className="contents-top">
        <label>
          {countSolved(all)} of {all.length} exercises solved
          <progress value={countSolved(all)} max={all.length} />
        </label>
        <button
          className="btn quiet contents-toggle"
          popoverTarget="contents"
          popoverTargetAction="hide"
          aria-label="Close the contents"
        >
          <X />
        </button>
      </div>
      <div className="contents-pages">
        <SiteLink className="btn" href="/play/">
          Playground
        </SiteLink>
        <SiteLink className="btn" href="/cheat-sheet/">
          Cheat sheet
        </SiteLink>
        <SiteLink className="btn" href="/review/">
          Review
        </SiteLink>
      </div>
      {tracks.map(({ title, lessons }) => (
        <div key={title}>
          <p className="eyebrow">
            {title}
            <span>
              {countSolved(lessons)}/{lessons.length}
            </span>
          </p>
          <LessonList lessons={lessons} />
        </div>
      ))}
      <SaveOffline />
      <BackupControls />
    </nav>
  );
}
