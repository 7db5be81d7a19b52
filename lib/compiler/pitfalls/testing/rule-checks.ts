import { expect, test } from "vitest";
import { analyse, run } from "@/lib/node/engine";
import { LIMIT_MESSAGES } from "@/lib/model/limits";
import { applyEdits } from "@/lib/model/text";

type Program = Parameters<typeof analyse>[0];

/** An analysis that overflowed the stack has no errors and no warnings, which would pass for clean code. */
async function analyseInFull(source: Program) {
  const analysis = await analyse(source);
  expect(analysis.notices).not.toContain(LIMIT_MESSAGES.nesting);
  return analysis;
}

export const warningsIn = async (source: Program) =>
  (await analyseInFull(source)).pitfalls.map(({ rule, line }) => `${rule}@${line}`);

export const errorsIn = async (source: string) =>
  (await analyseInFull(source)).problems.map(({ message }) => message);

export const outputOf = async (source: string) => (await run(source)).entries.map(({ text }) => text);

const linesMarked = (source: string, mark: RegExp) =>
  source.split("\n").flatMap((line, index) => (mark.test(line) ? index + 1 : []));

/** Tests for one rule. `prelude` goes before every source. */
export function checksFor(rule: string, prelude = "") {
  const whole = (source: string) => `${prelude}\n${source}`;
  return {
    /** The rule fires on exactly the lines that end in `// warns`, and only lines marked `error` fail to compile. */
    cases(sources: Record<string, string>) {
      test.each(Object.entries(sources))("%s", async (_, source) => {
        const text = whole(source);
        const { pitfalls, problems } = await analyseInFull(text);
        const quoted = (line: number) => text.split("\n")[line - 1].trim();
        const allowed = linesMarked(text, /\/\/.*\berror\b/);
        expect(
          problems
            .filter(({ line }) => !allowed.includes(line))
            .map(({ line, message }) => `${quoted(line)}: ${message}`),
        ).toEqual([]);
        expect(pitfalls.map((pitfall) => `${pitfall.rule}: ${quoted(pitfall.line)}`)).toEqual(
          linesMarked(text, /\/\/ warns\b/).map((line) => `${rule}: ${quoted(line)}`),
        );
      });
    },

    /** After the first warning's fix, the code holds `written`, compiles, has no warning and prints `output`. */
    fixes(sources: Record<string, [source: string, written: string, ...output: string[]]>) {
      test.each(Object.entries(sources))("fixes %s", async (_, [source, written, ...output]) => {
        const [pitfall] = (await analyse(whole(source))).pitfalls;
        expect(pitfall).toMatchObject({ rule, fix: expect.anything() });
        const fixed = applyEdits(whole(source), pitfall.fix!.edits);
        expect(fixed).toContain(written);
        expect(await errorsIn(fixed)).toEqual([]);
        expect(await warningsIn(fixed)).toEqual([]);
        expect(await outputOf(fixed)).toEqual(output);
      });
    },

    offersNoFix(sources: Record<string, string>) {
      test.each(Object.entries(sources))("offers no fix for %s", async (_, source) => {
        const { pitfalls } = await analyse(whole(source));
        expect(pitfalls.map((pitfall) => [pitfall.rule, pitfall.fix])).toEqual([[rule, undefined]]);
      });
    },

    says(source: string, underlined: string, message: string) {
      test(`says: ${message}`, async () => {
        const [pitfall] = (await analyse(whole(source))).pitfalls;
        expect([whole(source).slice(pitfall.start, pitfall.end), pitfall.message]).toEqual([
          underlined,
          message,
        ]);
      });
    },
  };
}
