import { describe, expect, test } from "vitest";
import { lessonFolders, listContent, readContent } from "./folders";
import { LESSON_FRONT_MATTER, readYaml } from "./front-matter";
import { readOutline } from "./outline";
import { verifyExample } from "./verify-example";
import { verifyFigures } from "./verify-figures";
import { filesUsedBy, outlineFaults } from "./verify-outline";
import RELEASED_ANCHORS from "./testing/released-anchors.json";
import RELEASED from "./testing/released.json";

describe.each(lessonFolders())("$slug", ({ folder }) => {
  const outline = readOutline(readContent(folder, "lesson.mdx"));

  test("its examples compile and run as they declare", async () => {
    expect(outlineFaults(folder, outline)).toEqual([]);
    for (const file of filesUsedBy(outline, "Example")) {
      const example = await verifyExample(readContent(folder, file));
      expect([...example.faults, ...verifyFigures(outline, file, example).faults], file).toEqual([]);
    }
  });
});

test("every released slug, and every example that a draft can be stored under, still exists", () => {
  const present = lessonFolders().flatMap(({ slug, folder }) =>
    listContent(folder).map((file) => `${slug}/${file}`),
  );
  const released = Object.entries(RELEASED).flatMap(([slug, files]) =>
    files.map((file) => `${slug}/${file}`),
  );
  expect(present).toEqual(expect.arrayContaining(released));
});

test("every released heading's anchor still exists", () => {
  const present = lessonFolders().flatMap(({ slug, folder }) => {
    const { sections, components } = readOutline(readContent(folder, "lesson.mdx"));
    const anchors = [...sections.map(({ anchor }) => anchor), ...components.map(({ props }) => props.id)];
    return anchors.map((anchor) => `${slug}#${anchor}`);
  });
  const released = Object.entries(RELEASED_ANCHORS).flatMap(([slug, anchors]) =>
    anchors.map((anchor) => `${slug}#${anchor}`),
  );
  expect(released.filter((link) => !present.includes(link))).toEqual([]);
});

test("the text to search leaves out what a prediction hides", () => {
  const { sections } = readOutline(
    'Shown.\n\n<Example file="a.ts" predict="What?">\n\nHidden.\n\n</Example>',
  );
  expect(sections).toMatchObject([{ text: "Shown. ", files: ["a.ts"] }]);
});

describe("the verifier", () => {
  test.each([
    ["const n: number = '';", "2322 is not declared"],
    ["// @errors: 2322\nconst n = 1;", "2322 does not occur"],
    ["// @errors: 2322\nconst n: number = '', m: number = '';", "2322 is not declared"],
    ["const a = ' a '; a.trim();", "discarded-result is not declared"],
    ["// @pitfalls: any-leak\nconst n = 1;", "any-leak does not occur"],
    ["throw 1;", "without declaring"],
    ["// @throws\nconst n = 1;", "nothing is thrown"],
  ])("refuses the example %j", async (source, fault) => {
    expect((await verifyExample(source)).faults).toEqual([expect.stringContaining(fault)]);
  });

  test.each([
    ["[a](/learn/no-such-lesson/)", "leads to no lesson"],
    ["[a](/learn/first-chain/#no-such-heading)", "leads to no heading"],
    ["```ts\n1\n```", "cannot be verified"],
    ['<Example file="absent.ts" title="A" />', "absent.ts is missing"],
  ])("refuses the MDX %j", (mdx, fault) => {
    expect(outlineFaults(lessonFolders()[0].folder, readOutline(mdx)).join("\n")).toContain(fault);
  });

  test.each([
    ['lines="2-9"', "no line 9"],
    ['chains="2"', "No listed chain starts on line 2"],
    ['show="trim"', "no link that fits"],
    ['explain="trim"', "no link that fits"],
    ['predict="What?" answer="output 2"', "finds nothing"],
    ['predict="What?" wrong="b || \'A\'"', "is the right answer"],
    ['predict="What?" answer="line 1" wrong="[ A ]"', "is the right answer"],
  ])("refuses the figure %s", async (props, fault) => {
    const example = await verifyExample('const a = "a".toUpperCase().split("");\nconsole.log(a[0]);');
    const outline = readOutline(`<Example file="a.ts" title="A" ${props} />`);
    expect(verifyFigures(outline, "a.ts", example).faults).toEqual([expect.stringContaining(fault)]);
  });

  test("names a missing or unknown key in front matter", () => {
    expect(() => readYaml(LESSON_FRONT_MATTER, "title: A\ngoals: [a, b]")).toThrow("description");
    expect(() => readYaml(LESSON_FRONT_MATTER, "title: A\ndescription: B\ngoals: [a, b]\ntitel: C")).toThrow(
      "titel",
    );
  });
});
