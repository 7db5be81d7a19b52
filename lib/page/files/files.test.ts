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
    ["née 🙂 €", "\xe9", "é", "1 byte, on line 2"],
    ["née", "\x93a\x94", "“a”", "2 bytes, starting on line 2"],
    ["był", "\x92", "’", "1 byte, on line 2"],
    ["日本語", "\xa0", "\u00a0", "1 byte, on line 2"],
    ["\uFEFFplain", "\xe9", "é", "1 byte, on line 2"],
  ])("keeps the UTF-8 of %s beside stray bytes", async (valid, stray, read, where) => {
    const bytes = Buffer.concat([Buffer.from(`${valid}\r\n// `), Buffer.from(stray, "latin1")]);
    expect(await open(bytes)).toEqual({
      text: `${valid.replace("\uFEFF", "")}\n// ${read}`,
      note: expect.stringContaining(where),
    });
  });

  test.each([
    ["\x93CAF\xc9\x94", "“CAFÉ”"],
    ["\xab\xa0caf\xe9\xa0\xbb", "«\u00a0café\u00a0»"],
    ["\x84Spa\xdf\x93", "„Spaß“"],
  ])("reads Windows-1252 that is partly valid UTF-8 by chance, case %#", async (bytes, text) => {
    expect((await open(Buffer.from(bytes, "latin1"))).text).toBe(text);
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
