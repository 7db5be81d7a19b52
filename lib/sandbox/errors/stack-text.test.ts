import { expect, test } from "vitest";
import { framesIn } from "./stack-text";

const MAIN = ["chainlens://run/main.ts", "blob:null/f3d6"];

test.each([
  [
    "WebKit",
    "fail@blob:null/f3d6:2:38\nmap@[native code]\n@blob:null/f3d6:5:57\neval code@\nrun@blob:null/7d45:1:9\nmodule code@blob:null/f3d6:7:1",
    ["fail 2:38", "- 5:57", "- 7:1"],
  ],
  [
    "Firefox",
    "get g@chainlens://run/main.ts:4:42\nouter/<@chainlens://run/main.ts:5:35\n@blob:null/f3d6 line 5 > eval:1:1\nasync*größe@chainlens://run/main.ts:6:2\n",
    ["get g 4:42", "- 5:35", "größe 6:2"],
  ],
  [
    "another engine",
    "Error: no\n  at fail (blob:null/f3d6:2:38)\n  blob:null/f3d6:9",
    ["fail 2:38", "- 9:1"],
  ],
  ["an engine that names no script", "#0 fail, line 2", []],
])("reads the reader's frames in a stack of %s", (_, stack, frames) => {
  expect(framesIn(stack, MAIN).map(({ name = "-", line, column }) => `${name} ${line}:${column}`)).toEqual(
    frames,
  );
});
