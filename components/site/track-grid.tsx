import type { ReactNode } from "react";
import type { Track } from "@/lib/model/lesson";
import { LessonList } from "./lesson-list";
import "@/components/ui/text.css";
import "./track-grid.css";

export function TrackGrid({ tracks }: { tracks: Track[] }): ReactNode {
  return (
    <div className="track-grid">
      {tracks.map(({ title, summary, lessons }, index) => (
        <section key={title} className="track">
          <div>
            <p className="eyebrow">Track {index + 1}</p>
            <h3>{title}</h3>
            <p>{summary}</p>
          </div>
          <LessonList lessons={lessons.map(({ slug, title }) => ({ slug, title }))} />
        </section>
      ))}
    </div>
  );
}
