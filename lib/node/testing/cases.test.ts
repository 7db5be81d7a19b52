// Types and error codes in these cases come from TypeScript 6.0.3 and exact output from Node 20.
// The other expectations are model-labelled. Adding a case to a file adds a test.
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { inspectProgram } from "./inspect-program";

const folder = new URL("./cases/", import.meta.url);

describe.each(fs.readdirSync(folder))("%s", (file) => {
  const cases = JSON.parse(fs.readFileSync(new URL(file, folder), "utf8"));
  test.each(cases.map((sample) => [sample.name, sample]))("%s", async (_, sample) => {
    const { analysis, result, links, output } = await inspectProgram(sample.source.join("\n"));
    expect(analysis.problems.map(({ code, line }) => `${code}@${line}`)).toEqual(sample.errors);
    for (const { shows = "", hides = "\0", ...expected } of sample.links) {
      const link = links.find(({ name, line }) => name === expected.name && line === expected.line);
      expect(link).toMatchObject(expected);
      expect(link.value).toContain(shows);
      expect(link.value).not.toContain(hides);
    }
    if (sample.output) expect(output).toEqual(sample.output);
    const shown = [...output, ...result.notices].join("\n");
    for (const part of sample.shows ?? []) expect(shown).toContain(part);
    for (const part of sample.hides ?? []) expect(shown).not.toContain(part);
    expect(result.notices.length > 0).toBe(sample.notice ?? false);
  });
});
