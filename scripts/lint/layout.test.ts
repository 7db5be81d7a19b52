import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { FOLDERS } from "./layout.mjs";

const linter = new ESLint();

async function faultsIn(filePath, code) {
  const [{ messages }] = await linter.lintText(code, { filePath });
  return messages
    .filter(({ ruleId }) => /layout|restricted-imports/.test(ruleId))
    .map(({ message }) => message);
}

test.each([
  ["lib/model/a.ts", `import "@/lib/host/judge";`, "may not import lib/host/"],
  ["lib/sandbox/values/a.ts", `export * from "../../compiler/emit/emit";`, "may not import lib/compiler/"],
  ["lib/page/editor/a.ts", `import("@/lib/compiler/service/worker");`, "only types"],
  ["lib/compiler/chains/a.ts", `import type { A } from "../flow/memo";`, "comes after it"],
  ["lib/compiler/pitfalls/rules/a.ts", `import "../find-pitfalls";`, "comes after it"],
  ["lib/extra/a.ts", `import "@/lib/model/text";`, "not among the folders"],
  ["lib/page/editor/a.ts", `import "typescript";`, "does not run where"],
  ["lib/page/editor/a.ts", `import "@/components/site/logo";`, "nothing from the rest"],
  ["lib/sandbox/a.ts", "", "Only entry files"],
  ["lib/sandbox/modules/a.ts", `import "@/lib/libraries/catalogue";`, "may not import lib/libraries/"],
  ["lib/compiler/flow/a.ts", `import "@/lib/libraries/zod/lens";`, "only in the sandbox"],
  ["lib/compiler/flow/a.ts", `import "@/lib/libraries/zod/entry";`, "is private"],
  ["lib/libraries/zod/entry.ts", `import "./lens";`, "only in the sandbox"],
  ["lib/libraries/zod/entry.ts", `import "zod";`, "plain data"],
  ["lib/libraries/zod/lens.ts", `import "./patches";`, "Only the build"],
  ["lib/libraries/zod/lens.ts", `import "../hono/lens";`, "is private"],
  ["lib/libraries/zod/lens.ts", `import "@/lib/sandbox/values/proxies";`, "second copy"],
  ["lib/libraries/shared/a.ts", `import "../zod/lens";`, "comes after it"],
  ["components/site/a.tsx", `import "@/lib/libraries/zod/lens";`, "does not run in the page"],
  ["components/site/a.tsx", `import "@/lib/compiler/service/compiler";`, "does not run in the page"],
])("%s may not say %s", async (file, code, reason) => {
  expect(await faultsIn(file, code)).toEqual([expect.stringContaining(reason)]);
});

test.each([
  ["lib/page/editor/a.ts", `import type { A } from "@/lib/compiler/service/worker";`],
  [
    "lib/libraries/new/lens.ts",
    `import "new"; import "./a"; import "../shared/a"; import "@/lib/sandbox/values/builtins";`,
  ],
  ["lib/page/local/a.ts", `import "@/lib/libraries/catalogue";`],
  ["lib/node/a.ts", `import "@/lib/compiler/service/compiler"; import "node:fs";`],
  ["lib/sandbox/values/a.ts", `import "@/lib/model/text";`],
])("%s may say %s", async (file, code) => {
  expect(await faultsIn(file, code)).toEqual([]);
});

test("a folder's own folders stand together in the order, so no two trees import each other", () => {
  const trees = new Set(
    FOLDERS.flatMap((folder) => folder.split("/").map((_, at, all) => all.slice(0, at + 1).join("/"))),
  );
  for (const tree of trees) {
    const places = FOLDERS.flatMap((folder, at) => (`${folder}/`.startsWith(`${tree}/`) ? [at] : []));
    expect(places.at(-1) - places[0] + 1, tree).toBe(places.length);
  }
});
