import fs from "node:fs";
import path from "node:path";
import type { Example, ExampleGroup, Lesson, Track } from "@/lib/model/lesson";
import { GENERATED_DIR } from "./paths";

/** What the first steps of the build hand to Next. */
interface Generated {
  "engine.json": Record<string, string>;
  "course.json": Track[];
  "home.json": Example;
  "playground.json": ExampleGroup[];
  [lesson: `lessons/${string}.json`]: Lesson;
}

export function writeGenerated<Name extends keyof Generated>(name: Name, data: Generated[Name]): void {
  const file = path.join(GENERATED_DIR, name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, JSON.stringify(data));
}

export const readGenerated = <Name extends keyof Generated>(name: Name): Generated[Name] =>
  JSON.parse(fs.readFileSync(path.join(/* turbopackIgnore: true */ GENERATED_DIR, name), "utf8"));
