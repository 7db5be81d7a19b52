import { describe, expect, test } from "vitest";
import { readSourceFile } from "./decode";
import { findPasteDamage } from "./paste-damage";

const TEXT = 'const price = "née €5 “net”";\nconsole.log(price);\n';
const utf16 = (text) => Buffer.from(text, "utf16le");
const open = (bytes) => readSourceFile(new File([bytes], "a.ts"));

describe("opening a file", () => {
  test.each([
    ["UTF-8", Buffer.from(TEXT)],
    ["UTF-8 with a mark and CRLF", Buffer.from(`\uFEFF${TEXT.replaceAll("\n", "\r\n")}`)],
    ["CR line ends", Buffer.from(TEXT.replaceAll("\n", "\r"))],
    ["UTF-16LE", utf16(`\uFEFF${TEXT}`)],
    ["UTF-16BE", utf16(`\uFEFF${TEXT}`).swap16()],
    ["UTF-16LE without a mark", utf16(TEXT)],
    ["UTF-16BE without a mark", utf16(TEXT).swap16()],
  ])("reads %s", async (_, bytes) => {
    expect(await open(bytes)).toEqual({ text: TEXT });
  });

  test("reads Windows-1252, and says that it guessed", async () => {
    const bytes = Buffer.from(TEXT.replace("€", "\x80").replace("“", "\x93").replace("”", "\x94"), "latin1");
    expect(await open(bytes)).toEqual({ text: TEXT, note: expect.stringContaining("Windows-1252") });
  });

  test.each([
    ["a PNG", Buffer.from("89504e470d0a1a0a0000000d4948445200000001000000010806000000", "hex"), "binary"],
    [
      "an MPEG stream, which is also named .ts",
      Buffer.from(`4740001000${"00b00d0001c10000".repeat(20)}`, "hex"),
      "binary",
    ],
    ["a long file", Buffer.from("é".repeat(900_000)), "200,000"],
  ])("refuses %s by name", async (_, bytes, cause) => {
    expect((await open(bytes)).refusal).toMatch(new RegExp(`^a.ts .*${cause}`));
  });
});

describe("pasted code", () => {
  test.each([
    ["a Markdown fence", "```ts\nconst a = `x`;\n```\n", "const a = `x`;\n"],
    ["a Markdown fence", "```typescript\nlet a;", "let a;"],
    ["no-break spaces", 'const\u00a0a = "keep\u00a0this";', 'const a = "keep\u00a0this";'],
    ["curly quotes", "f(“it’s”, ‘don’t’); // “kept”", "f(\"it’s\", 'don’t'); // “kept”"],
  ])("with %s is named and cleaned", (cause, pasted, cleaned) => {
    expect(findPasteDamage(pasted, true)).toEqual({ message: expect.stringContaining(cause), cleaned });
  });

  test("is left alone when those characters are meant", () => {
    expect(findPasteDamage('const a = "“hi”\u00a0"; // it’s', true)).toBeUndefined();
    expect(findPasteDamage("a.replace(/[“”]/g, '');\n/*\n```ts\nx\n```\n*/", false)).toBeUndefined();
  });
});
