import { createContext, use } from "react";
import type { Example, Lesson } from "@/lib/model/lesson";
import type { Doc } from "@/lib/page/workbench/state";

export const EXERCISE = "exercise";

export interface LessonControls {
  lesson: Lesson;
  /** Opens an example by its file name, or the exercise. `lines` are those that a figure is about. */
  open(name: string, lines?: string): void;
  /** The same for a figure that the reader has only come to. Its results stay in the lesson. */
  follow(name: string, lines?: string): void;
}

export const LessonContext = createContext<LessonControls | undefined>(undefined);

export function useLesson(): LessonControls {
  const controls = use(LessonContext);
  if (!controls) throw new Error("This component belongs inside a lesson.");
  return controls;
}

export function useExample(file: string): Example {
  const { lesson } = useLesson();
  const example = lesson.examples.find((candidate) => candidate.file === file);
  if (!example) throw new Error(`The lesson ${lesson.slug} has no example named ${file}.`);
  return example;
}

/** Drafts are stored under this id, so renaming an example's file leaves its drafts behind. */
export const docIdOf = ({ slug }: Lesson, name: string): string => `lesson/${slug}/${name}`;

export function docOf(
  lesson: Lesson,
  name: string,
  isPredicted: (file: string) => boolean = () => false,
): Doc {
  if (name === EXERCISE) {
    const { starter, checks } = lesson.exercise;
    const exercise = { slug: lesson.slug, checks };
    return {
      id: docIdOf(lesson, name),
      title: `${lesson.title}: exercise`,
      original: starter.source,
      prebuilt: starter,
      exercise,
    };
  }
  const example = lesson.examples.find(({ file }) => file === name) ?? lesson.examples[0];
  return {
    id: docIdOf(lesson, example.file),
    title: example.title,
    original: example.source,
    prebuilt: example,
    focus: example.focus,
    awaitsPrediction: example.prediction && !isPredicted(example.file),
  };
}
