import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "@/lib/node/paths";
import { RULES } from "./find-pitfalls";
import { errorsIn, warningsIn } from "./testing/rule-checks";

const manual = fs.readFileSync(path.join(ROOT, "docs/pitfalls.md"), "utf8");

test.each(RULES)(
  "the manual's examples of $name are wrong and right as it says",
  async ({ name, lesson }) => {
    const section = manual.split(`### \`${name}\`\n`)[1].split(/^##/m)[0];
    const [, shared, wrong, right] = /```ts\n(.*?)\/\/ Wrong\n(.*?)\/\/ Right\n(.*?)```/s.exec(section)!;
    expect(section).toContain(`Lesson: \`${lesson}\``);
    expect(await warningsIn(shared + wrong)).toEqual([expect.stringMatching(`^${name}@`)]);
    expect([await warningsIn(shared + right), await errorsIn(shared + right)]).toEqual([[], []]);
  },
);
