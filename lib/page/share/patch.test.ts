import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { expect, test } from "vitest";
import { temporaryProject } from "@/lib/cli/testing/temporary-project";
import { patchFor } from "./patch";

test.each([
  ["LF", "a\nb\nc\n", "a\nB\nc\n", "a\nB\nc\n"],
  ["CRLF", "a\r\nb\r\nc\r\n", "a\nB\nc\nd\n", "a\r\nB\r\nc\r\nd\r\n"],
  ["mixed line ends", "a\nb\r\nc\r\n", "a\nB\nc\n", "a\nB\r\nc\r\n"],
  ["a byte-order mark", "\uFEFFa\nb\n", "é\na\nb\n", "\uFEFFé\na\nb\n"],
  ["no last line end", "a\r\nb", "a\nb\nc", "a\r\nb\r\nc"],
  ["no text", "", "a\n", "a\n"],
])("git applies the patch to a file with %s", (_, text, edited, expected) => {
  const path = "src/née file.ts";
  const folder = temporaryProject({ [path]: text });
  const input = patchFor({ folder, path, text }, edited);
  execFileSync("git", ["-c", "core.autocrlf=false", "apply"], { cwd: folder, input, stdio: "pipe" });
  expect(fs.readFileSync(`${folder}/${path}`, "utf8")).toBe(expected);
});
