import fs from "node:fs";
import path from "node:path";
import type { Example, ExampleGroup, Lesson, LessonSummary, Track } from "@/lib/model/lesson";
import { GENERATED_DIR } from "./paths";
import { writeWhole } from "./write-whole";

/** What the first steps of the build hand to Next. */
interface Generated {
  "engine.json": Record<string, string>;
  "course.json": Track[];
  "short-path.json": LessonSummary[];
  "home.json": Example;
  "playground.json": ExampleGroup[];
  [lesson: `lessons/${string}.json`]: Lesson;
}

export function writeGenerated<Name extends keyof Generated>(name: Name, data: Generated[Name]): void {
  writeWhole(path.join(GENERATED_DIR, name), JSON.stringify(data));
}

export const readGenerated = <Name extends keyof Generated>(name: Name): Generated[Name] =>
  JSON.parse(fs.readFileSync(path.join(/* turbopackIgnore: true */ GENERATED_DIR, name), "utf8"));
