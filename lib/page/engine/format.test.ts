import { expect, test } from "vitest";
import { format } from "./format";

test("a long chain gets one link a line, and the cursor keeps its place", async () => {
  const code = "const a=[1].map(n=>n+1).filter(n=>n>1).map(n=>n*2)";
  const { text, cursor } = await format(code, "ts", code.indexOf("filter") + 1);
  expect(text).toBe("const a = [1]\n  .map((n) => n + 1)\n  .filter((n) => n > 1)\n  .map((n) => n * 2);\n");
  expect(cursor).toBe(text.indexOf("filter") + 1);
});

test.each([
  ["ts", "const a = <string>b;\n"],
  ["ts", "class A {\n  @log accessor a = 1;\n  constructor(@inject private b: B) {}\n}\n"],
  ["ts", 'await using a = f("\u2028");\n'],
  ["tsx", "const f = <T,>(a: T) => <p>don't</p>;\n"],
  ["js", "with (a) b = <p />;\n"],
])("%s keeps %j", async (language, text) => {
  expect(await format(text, language)).toEqual({ text });
});

test("a syntax error names its line", async () => {
  expect(await format("let a;\nlet b = ;", "ts")).toEqual({
    refusal: "line 2 has a syntax error: Unexpected token",
  });
});
