"use client";

import { type ReactNode, useEffect, useMemo } from "react";
import { LAST_LESSON } from "@/components/site/continue-link";
import { useMedia, WIDE_SCREEN } from "@/components/site/use-media";
import { PaneScreen } from "@/components/workbench/pane-screen";
import {
  SessionContext,
  useNewSession,
  useSession,
  useWorkbench,
} from "@/components/workbench/session-context";
import { Splitter } from "@/components/workbench/splitter";
import { Workbench } from "@/components/workbench/workbench";
import type { Lesson } from "@/lib/model/lesson";
import { readSetting, writeSetting } from "@/lib/page/storage/browser-store";
import { predictionSettingOf } from "@/lib/page/storage/review";
import type { Doc } from "@/lib/page/workbench/state";
import { currentFigure, followReading } from "./follow-reading";
import { docIdOf, docOf, EXERCISE, LessonContext, type LessonControls, useLesson } from "./lesson-context";
import "./lesson-screen.css";
import "./prose.css";

const openSettingOf = ({ slug }: Lesson): string => `open/${slug}`;

const openDoc = (lesson: Lesson, name: string): Doc =>
  docOf(lesson, name, (file) => readSetting<string>(predictionSettingOf(lesson, file), "") !== "");

function DocPicker(): ReactNode {
  const { lesson, open } = useLesson();
  const { panes, store } = useSession();
  const openId = useWorkbench((state) => state.doc.id);
  const choices = [...lesson.examples, { file: EXERCISE, title: "Exercise" }];
  const chosen = choices.find(({ file }) => docIdOf(lesson, file) === openId);
  return (
    <select
      className="doc-picker"
      aria-label="Code in the editor"
      value={chosen?.file}
      onChange={({ target }) => {
        open(target.value);
        if (store.getState().view === "lesson") panes.show("code");
      }}
    >
      {choices.map(({ file, title }) => (
        <option key={file} value={file}>
          {title}
        </option>
      ))}
    </select>
  );
}

export function LessonScreen({
  lesson,
  whenSolved,
  children,
}: {
  lesson: Lesson;
  whenSolved: ReactNode;
  children: ReactNode;
}): ReactNode {
  const session = useNewSession(docOf(lesson, ""), "lesson");
  const isWide = useMedia(WIDE_SCREEN);
  const controls = useMemo((): LessonControls => {
    function show(name: string, lines: string | undefined, isChosen: boolean): void {
      const isOther = session.store.getState().doc.id !== docIdOf(lesson, name);
      if (isOther) session.buffer.open(openDoc(lesson, name));
      if (isOther && !isChosen && matchMedia(WIDE_SCREEN).matches) session.panes.show("lesson");
      session.panes.markLines(lines);
      // If the reader did not choose it, a reload goes by the scroll position.
      if (isOther || isChosen) writeSetting(openSettingOf(lesson), isChosen ? name : "");
      // Or a reload would go back to the exercise.
      if (name !== EXERCISE && location.hash === `#${EXERCISE}`)
        history.replaceState(null, "", location.pathname);
    }
    return {
      lesson,
      open: (name, lines) => show(name, lines, true),
      follow: (name, lines) => show(name, lines, false),
    };
  }, [lesson, session]);

  useEffect(() => {
    const followAnchor = (): unknown => location.hash === `#${EXERCISE}` && controls.open(EXERCISE);
    const chosen = readSetting<string>(openSettingOf(lesson), "");
    const figure = chosen ? undefined : currentFigure()?.dataset;
    session.buffer.open(openDoc(lesson, figure?.file ?? chosen));
    session.panes.markLines(figure?.lines);
    followAnchor();
    writeSetting(LAST_LESSON, lesson.slug);
    function showAnchor(): void {
      session.panes.show("lesson");
      followAnchor();
    }
    addEventListener("popstate", showAnchor);
    return () => removeEventListener("popstate", showAnchor);
  }, [controls, lesson, session]);

  useEffect(() => followReading(controls.follow), [controls]);

  useEffect(() => {
    if (isWide) session.panes.wantEditor();
  }, [isWide, session]);

  return (
    <SessionContext value={session}>
      <LessonContext value={controls}>
        <PaneScreen className="lesson-screen" views={["lesson", "code", "results"]}>
          <article className="lesson prose">{children}</article>
          <Splitter name="lesson" orientation="vertical" label="Width of the lesson" />
          <Workbench layout="column" lead={<DocPicker />} whenSolved={whenSolved} />
        </PaneScreen>
      </LessonContext>
    </SessionContext>
  );
}
