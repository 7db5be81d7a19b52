// Verifies everything under content/, and writes it out with its types, values and output.
import fs from "node:fs";
import path from "node:path";
import * as v from "valibot";
import { lessonFolders, readContent, trackFolders } from "@/lib/node/lessons/folders";
import { readYaml, TRACK_FILE } from "@/lib/node/lessons/front-matter";
import { lessonPath, type ExampleGroup, type Track } from "@/lib/model/lesson";
import { readOutline } from "@/lib/node/lessons/outline";
import type { SearchEntry } from "@/lib/page/search/search";
import { linkFaults } from "@/lib/node/lessons/verify-outline";
import { readGenerated, writeGenerated } from "@/lib/node/generated";
import { ROOT } from "@/lib/node/paths";
import { messageOf } from "@/lib/model/text";
import { buildExample, buildLesson } from "./lesson";

const EXAMPLE_MENU = v.array(
  v.strictObject({
    title: v.string(),
    examples: v.array(v.strictObject({ file: v.string(), title: v.string() })),
  }),
);

export async function buildContent(): Promise<void> {
  const faults: string[] = [];
  async function within(place: string, work: () => Promise<void> | void): Promise<void> {
    try {
      await work();
    } catch (error) {
      faults.push(`content/${place}\n${messageOf(error).replace(/^/gm, "  ")}`);
    }
  }

  const tracks: Track[] = [];
  const search: SearchEntry[] = [];
  for (const trackFolder of trackFolders()) {
    const track: Track = { ...readYaml(TRACK_FILE, readContent(trackFolder, "track.yml")), lessons: [] };
    tracks.push(track);
    for (const found of lessonFolders([trackFolder])) {
      await within(found.folder, async () => {
        if (tracks.some(({ lessons }) => lessons.some(({ slug }) => slug === found.slug))) {
          throw new Error(`Another lesson has the slug ${found.slug}.`);
        }
        const outline = readOutline(readContent(found.folder, "lesson.mdx"));
        const lesson = await buildLesson(found, outline);
        const { slug, title, description } = lesson;
        writeGenerated(`lessons/${slug}.json`, lesson);
        track.lessons.push({ slug, title, description });
        for (const { anchor, heading, text, files } of outline.sections) {
          const href = lessonPath(slug) + (anchor && `#${anchor}`);
          const code = lesson.examples
            .flatMap(({ file, source }) => (files.includes(file) ? source : []))
            .join(" ");
          search.push({
            href,
            lesson: title,
            heading,
            code: code.replace(/\s+/g, " "),
            text: anchor ? text : `${description} ${text}`,
          });
        }
      });
    }
  }

  await within("home.ts", async () =>
    writeGenerated("home.json", await buildExample("", "home.ts", "A chain to try")),
  );
  await within("playground", async () => {
    const groups: ExampleGroup[] = [];
    for (const group of readYaml(EXAMPLE_MENU, readContent("playground", "examples.yml"))) {
      const examples = [];
      for (const { file, title } of group.examples)
        examples.push({
          title,
          source: (await buildExample("playground", file, title, () => ({ faults: [], shown: [] }))).source,
        });
      groups.push({ title: group.title, examples });
    }
    writeGenerated("playground.json", groups);
  });
  await within("short-path.yml", () => {
    const lessons = tracks.flatMap((track) => track.lessons);
    const slugs = readYaml(v.array(v.string()), readContent("short-path.yml"));
    const shortPath = slugs.map((slug, at) => {
      const lesson = lessons.find((one) => one.slug === slug);
      if (!lesson) throw new Error(`No lesson has the slug ${slug}.`);
      const needed = readGenerated(`lessons/${slug}.json`).buildsOn.find(
        (one) => !slugs.slice(0, at).includes(one),
      );
      if (needed) throw new Error(`${slug} builds on ${needed}, which is not before it on the short path.`);
      return lesson;
    });
    writeGenerated("short-path.json", shortPath);
  });
  await within("cheat-sheet.mdx", () => {
    const outline = readOutline(readContent("cheat-sheet.mdx"));
    const broken = linkFaults(outline);
    if (broken.length > 0) throw new Error(broken.join("\n"));
    for (const { anchor, heading, text } of outline.sections)
      search.push({
        href: `/cheat-sheet/${anchor && `#${anchor}`}`,
        lesson: "Cheat sheet",
        heading,
        text,
        code: "",
      });
  });

  writeGenerated("course.json", tracks);
  fs.writeFileSync(path.join(ROOT, "public/search.json"), JSON.stringify(search));
  if (faults.length > 0) throw new Error(faults.join("\n"));
}
