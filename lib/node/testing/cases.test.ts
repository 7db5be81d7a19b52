// Types and error codes in these cases come from TypeScript 6.0.3 and exact output from Node 20.
// The other expectations are model-labelled. Adding a case to a file adds a test.
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { readOptions } from "@/lib/model/options";
import { preview } from "@/lib/model/snapshot";
import { languageOfExtension } from "@/lib/model/source";
import { countOf, valueText } from "@/lib/present/step-summary";
import { applyEdits } from "@/lib/model/text";
import { analyse, run } from "@/lib/node/engine";
import { inspectProgram } from "./inspect-program";
import { sortUnions } from "./sort-unions";

const folder = new URL("./cases/", import.meta.url);

const plain = (text = "") => text.replaceAll('"', "'").replace(/\s+/g, " ");
/** `…` stands for any text. */
const like = (pattern) =>
  new RegExp(
    plain(pattern)
      .replace(/[^\w\s…]/g, "\\$&")
      .replaceAll("…", ".*"),
  );

async function sourceOf(sample) {
  const query = new URLSearchParams(sample.query);
  const language = languageOfExtension(query.get("filetype") ?? "ts");
  const source = { text: sample.source.join("\n"), language, ...readOptions(query) };
  if (!sample.press) return source;
  const offer = (await analyse(source)).offers.find(({ label }) => label === sample.press);
  return {
    ...source,
    language: offer.language ?? language,
    text: applyEdits(source.text, offer.edits ?? []),
  };
}

function checkLink(
  link,
  {
    type,
    typeShows,
    typeHides,
    shows,
    hides,
    means,
    never,
    count,
    from,
    calls,
    call,
    object: _,
    name: __,
    ...rest
  },
) {
  expect(link).toMatchObject(rest);
  const value = plain(valueText(link.view));
  if (type) expect(sortUnions(link.type)).toBe(sortUnions(type));
  if (typeShows) expect(plain(link.type)).toMatch(like(typeShows));
  if (typeHides) expect(plain(link.type)).not.toMatch(like(typeHides));
  if (shows) expect(value).toMatch(like(shows));
  for (const unwanted of [hides, never].filter(Boolean)) expect(value).not.toMatch(like(unwanted));
  if (means) expect(plain(link.meaning)).toMatch(like(means));
  if (count) expect(String(countOf(link.view))).toBe(count);
  if (from) expect(link.view.flow.after.rows.map((row) => row.from).join(" ")).toBe(from);
  const made = (link.view.callbacks ?? []).flatMap((log) => log.calls);
  const texts = made.map(({ args, result }) =>
    plain([...args, result].map((part) => preview(part)).join(", ")),
  );
  if (calls) expect(made).toHaveLength(Number(calls));
  if (call) expect(texts).toContainEqual(expect.stringMatching(like(call)));
}

describe.each(fs.readdirSync(folder))("%s", (file) => {
  const cases = JSON.parse(fs.readFileSync(new URL(file, folder), "utf8"));
  test.each(cases.map((sample) => [sample.name, sample]))("%s", async (_, sample) => {
    const { analysis, result, links, stages, output } = await inspectProgram(
      await sourceOf(sample),
      (source) => run(source, sample.limitMs),
    );
    const places = (found, key) => found.map((one) => `${one[key]}@${one.line}`).sort();
    if (sample.errors) expect(places(analysis.problems, "code")).toEqual(sample.errors.toSorted());
    if (sample.pitfalls) expect(places(analysis.pitfalls, "rule")).toEqual(sample.pitfalls.toSorted());

    const letters = new Map();
    for (const expected of sample.links) {
      const among = expected.name === "|" ? stages : links.filter(({ name }) => name === expected.name);
      const link = among.find(({ line }) => line === expected.line);
      checkLink(link, expected);
      if (!expected.object) continue;
      if (!letters.has(link.objectNumber)) expect([...letters.values()]).not.toContain(expected.object);
      expect(letters.get(link.objectNumber) ?? expected.object).toBe(expected.object);
      letters.set(link.objectNumber, expected.object);
    }

    if (sample.output) expect(output).toEqual(sample.output);
    const notices = [...analysis.notices, ...result.notices];
    const shown = [...output, ...notices].join("\n");
    for (const part of sample.shows ?? []) expect(shown).toContain(part);
    for (const part of sample.hides ?? []) expect(shown).not.toContain(part);
    if (sample.notices) expect([...notices, ...analysis.offers]).toHaveLength(Number(sample.notices));
    else expect(notices.length > 0).toBe(sample.notice ?? false);
  });
});
