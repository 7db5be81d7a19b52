import { execFileSync } from "node:child_process";
import fs from "node:fs";
import ts from "typescript";

const POLYFILLS = fs.readFileSync("lib/sandbox/globals/polyfills.ts", "utf8");

/** What the program prints in a Node process with none of our code in it, only core-js for what Node 20 lacks. */
export function printedByNode(source) {
  const { outputText } = ts.transpileModule(source, {
    compilerOptions: { target: "es2022", module: "esnext" },
  });
  const env = { ...process.env, FORCE_COLOR: "0" };
  return execFileSync(process.execPath, ["--input-type=module"], {
    input: POLYFILLS + outputText,
    encoding: "utf8",
    env,
  }).replace(/\n$/, "");
}
