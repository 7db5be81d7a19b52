import { execFileSync } from "node:child_process";
import ts from "typescript";

/** What the program prints in a Node process with none of our code in it. */
export function printedByNode(source) {
  const { outputText } = ts.transpileModule(source, {
    compilerOptions: { target: "es2022", module: "esnext" },
  });
  const env = { ...process.env, FORCE_COLOR: "0" };
  return execFileSync(process.execPath, ["--input-type=module"], {
    input: outputText,
    encoding: "utf8",
    env,
  }).replace(/\n$/, "");
}
