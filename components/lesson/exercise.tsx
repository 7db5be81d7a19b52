"use client";

import { Check } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useSolvedLessons, useStored } from "@/components/site/use-stored";
import { useSession, useWorkbench } from "@/components/workbench/session-context";
import { store as records } from "@/lib/page/storage/browser-store";
import { docIdOf, EXERCISE, useLesson } from "./lesson-context";
import { OpenButton, useIsOpen } from "./open-button";
import { SolutionDiff } from "./solution-diff";
import "@/components/ui/button.css";
import "@/components/ui/text.css";
import "./aside.css";
import "./exercise.css";

export function Exercise({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const { lesson } = useLesson();
  const isSolved = useSolvedLessons().includes(lesson.slug);
  return (
    <section id={EXERCISE} className="exercise" data-file={EXERCISE} aria-labelledby="exercise-title">
      <div className="exercise-top">
        <div>
          <p className="eyebrow">
            Exercise
            {isSolved && (
              <span className="solved">
                <Check /> Solved
              </span>
            )}
          </p>
          <h2 id="exercise-title">{title}</h2>
        </div>
        <OpenButton name={EXERCISE} className="btn primary">
          Open the exercise
        </OpenButton>
      </div>
      {children}
    </section>
  );
}

/** The stylesheet numbers the hints, and hides each until the one before it is open. */
export function Hint({ children }: { children: ReactNode }): ReactNode {
  return (
    <details className="aside hint">
      <summary>Hint</summary>
      {children}
    </details>
  );
}

export function Solution({ children }: { children: ReactNode }): ReactNode {
  const { lesson, open } = useLesson();
  const session = useSession();
  const { buffer, panes } = session;
  const [isWanted, setWanted] = useState(false);
  const isShown = useIsOpen(EXERCISE) && isWanted;
  const { solution } = lesson.exercise;

  const ownAnswerId = `${docIdOf(lesson, EXERCISE)}/own-answer`;
  const ownAnswer = useStored(() => records.read("draft", ownAnswerId)?.text, undefined);
  const hasOwnAnswerOpen = useWorkbench((state) => state.text === ownAnswer);

  function restore(text: string): void {
    open(EXERCISE);
    buffer.replace(text, "Your own answer is back.");
    panes.show("code");
  }
  function toggle(): void {
    if (!isShown) open(EXERCISE);
    setWanted(!isShown);
  }
  function use(): void {
    const { text, doc } = session.store.getState();
    if (text !== doc.original && text !== solution)
      records.write("draft", ownAnswerId, { title: doc.title, text, savedAt: Date.now() });
    buffer.replace(solution, "The solution is in the editor.");
    panes.show("code");
  }

  return (
    <div className="solution">
      <div className="button-row">
        <button className="btn" onClick={toggle}>
          {isShown ? "Hide solution" : "Show solution"}
        </button>
        {isShown && (
          <button className="btn" onClick={use}>
            Use solution
          </button>
        )}
        {ownAnswer !== undefined && !hasOwnAnswerOpen && (
          <button className="btn" onClick={() => restore(ownAnswer)}>
            Restore my answer
          </button>
        )}
      </div>
      {isShown && (
        <>
          {children}
          <SolutionDiff solution={solution} />
        </>
      )}
    </div>
  );
}
