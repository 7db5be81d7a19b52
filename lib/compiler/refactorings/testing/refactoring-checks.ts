import { expect, test } from "vitest";
import { compiler } from "@/lib/node/engine";
import { errorsIn, outputOf } from "@/lib/compiler/pitfalls/testing/rule-checks";
import { applyEdits } from "@/lib/model/text";

const CURSOR = "‸";

/** Tests for the refactoring whose title starts with `verb`. Each source marks the cursor with ‸. */
export function checksFor(verb: string, prelude: string) {
  async function refactor(marked: string) {
    const whole = `${prelude}\n${marked}`;
    expect(whole).toContain(CURSOR);
    const source = whole.replace(CURSOR, "");
    await compiler.prepare(source);
    const change = compiler
      .refactorings(source, whole.indexOf(CURSOR))
      ?.find(({ title }) => title.startsWith(verb));
    return { source, result: change && applyEdits(source, change.edits) };
  }

  return {
    /** The result holds `written`, compiles, and prints what the source printed. */
    rewrites(sources: Record<string, [marked: string, written: string]>) {
      test.each(Object.entries(sources))("rewrites %s", async (_, [marked, written]) => {
        const { source, result = "" } = await refactor(marked);
        expect(result.slice(prelude.length)).toContain(written);
        expect(await errorsIn(result)).toEqual([]);
        const output = await outputOf(source);
        expect(output).not.toEqual([]);
        expect(await outputOf(result)).toEqual(output);
      });
    },

    refuses(sources: Record<string, string>) {
      test.each(Object.entries(sources))("refuses %s", async (_, marked) => {
        const { source, result } = await refactor(marked);
        expect(await errorsIn(source)).toEqual([]);
        expect(result?.slice(prelude.length)).toBeUndefined();
      });
    },
  };
}
