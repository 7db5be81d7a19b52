import * as v from "valibot";
import { parse } from "yaml";

const line = (most: number): v.GenericSchema<string> => v.pipe(v.string(), v.nonEmpty(), v.maxLength(most));

export const LESSON_FRONT_MATTER = v.strictObject({
  title: line(48),
  description: line(160),
  goals: v.pipe(v.array(line(140)), v.minLength(2), v.maxLength(3)),
  buildsOn: v.optional(v.pipe(v.array(v.string()), v.maxLength(3)), []),
});

export const TRACK_FILE = v.strictObject({ title: line(30), summary: line(200) });

export function readYaml<Output>(schema: v.GenericSchema<unknown, Output>, yaml: string): Output {
  const result = v.safeParse(schema, parse(yaml));
  if (result.success) return result.output;
  throw new Error(
    result.issues.map((issue) => `${v.getDotPath(issue) ?? "front matter"}: ${issue.message}`).join("\n"),
  );
}
