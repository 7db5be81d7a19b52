import fs from "node:fs";
import path from "node:path";
import { build, type Plugin } from "esbuild";
import { ROOT } from "./paths";

/**
 * node-inspect-extracted has placeholders where Node asks V8 about promises, proxies and iterators,
 * and no way to replace them. The runtime knows those answers, so they are patched in here.
 */
const PATCHES: [placeholder: RegExp, replacement: string][] = [
  [/getPromiseDetails:\(\)=>\[(\w+),void 0\]/, "getPromiseDetails:p=>hooks.promiseDetails(p,$1,REJECTED)"],
  [/getProxyDetails:\w+\.getProxyDetails,Proxy/, "getProxyDetails:hooks.proxyDetails,Proxy"],
  [/previewEntries:\w+=>\[\[\],!1\]/, "previewEntries:hooks.previewEntries"],
  // The formatter takes an error's name and message from its stack, where only V8 puts them.
  [/try\{(\w+)=(\w+)\.stack\}catch\{\}/, "try{$1=hooks.stackOf($2)}catch{}"],
  [
    /function\((\w+),\w+,\w+,\w+,(\w+)\)\{(?=let \w+,\w+,\w+;try\{\w+=\w+\(\w+,\1\)\})/,
    "$&hooks.dropPlaceKeys($1,$2);",
  ],
  // These two keep to the output of Node 20: a proxy prints as its target, and a symbol key has brackets.
  [/if\(0!==(\w+)\)for\(let (\w+)=0;\2<\1;\2\+\+\)\w+=`[^`]*"Proxy\("[^`]*`;/, ""],
  [/(if\("symbol"==typeof \w+\)\{const \w+=[^;]+;\w+=)(\w+\.stylize\(\w+,"symbol"\))\}/, '$1"["+$2+"]"}'],
  [/isExternal:\w+=>"object"[^,]*,/, "isExternal:()=>!1,"],
];

const patchInspect: Plugin = {
  name: "patch-inspect",
  setup(bundler) {
    bundler.onLoad({ filter: /node-inspect-extracted.dist.inspect\.js$/ }, (file) => {
      let code = fs.readFileSync(file.path, "utf8");
      const rejected = /(\w+)=\w+\("kRejected"\)/.exec(code)?.[1];
      for (const [placeholder, replacement] of PATCHES) {
        if (!rejected || !placeholder.test(code))
          throw new Error(`node-inspect-extracted no longer has ${placeholder}.`);
        code = code.replace(placeholder, replacement.replace("REJECTED", rejected));
      }
      const hooks = path.join(ROOT, "lib/sandbox/console/inspect-hooks.ts");
      return { contents: `const hooks = require(${JSON.stringify(hooks)});${code}` };
    });
  },
};

/** The runtime as one classic script. */
export async function bundleRuntime(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    absWorkingDir: ROOT,
    bundle: true,
    format: "iife",
    target: "es2022",
    minify: true,
    external: ["node:*"],
    plugins: [patchInspect],
    write: false,
  });
  return outputFiles[0].text;
}
