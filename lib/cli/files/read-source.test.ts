import fs from "node:fs";
import { expect, test } from "vitest";
import { LIMITS } from "@/lib/model/limits";
import { readOpenedFile, readSource } from "./read-source";
import { PROJECT_LIMITS } from "./readable";
import { temporaryProject } from "@/lib/cli/testing/temporary-project";

const TEXT = 'const name = "née";\n';
const open = (content) =>
  readOpenedFile({
    path: `${temporaryProject({ ".git/HEAD": "", "src/a.TS": content })}/src/a.TS`,
    name: "a.TS",
    language: "ts",
  });

test.each([
  ["Windows-1252", Buffer.from(TEXT, "latin1")],
  ["UTF-16", Buffer.from(`\uFEFF${TEXT}`, "utf16le")],
  ["UTF-16 without a mark", Buffer.from(TEXT, "utf16le").swap16()],
])("%s is read, opened or imported, and cannot be patched", (_, bytes) => {
  const { text, path, patchBase } = open(bytes);
  expect([text, readSource(path), patchBase]).toEqual([TEXT, TEXT, undefined]);
});

test("a guess at the encoding is reported", () => {
  expect(open(Buffer.from(TEXT, "latin1")).note).toMatch(/^a\.TS is not UTF-8/);
});

test("CRLF counts as one character, and is kept for a patch", () => {
  const full = ";\r\n".repeat(LIMITS.sourceLength / 2);
  const { text, patchBase } = open(full);
  expect(text).toHaveLength(LIMITS.sourceLength);
  expect(patchBase).toMatchObject({ path: "src/a.TS", text: full });
  expect(() => open(`${full};`)).toThrow("a.TS is longer than the limit of 200,000 characters.");
});

test("a file that is too large or binary is named", () => {
  const file = `${temporaryProject({ "huge.ts": "" })}/huge.ts`;
  fs.truncateSync(file, PROJECT_LIMITS.bytes + 1);
  expect(() => readSource(file)).toThrow(/huge\.ts is larger than the limit of 60 MB/);
  expect(() => open(Buffer.alloc(100))).toThrow(/a\.TS is a binary file/);
});

test("a secret is not read", () => {
  expect(readSource(`${temporaryProject({ ".env.ts": TEXT })}/.env.ts`)).toBeUndefined();
});
