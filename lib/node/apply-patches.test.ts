import { build } from "esbuild";
import { expect, test } from "vitest";
import { applyPatches } from "./apply-patches";
import { ROOT } from "./paths";

async function bundleWith(patch) {
  const { outputFiles } = await build({
    stdin: { contents: 'export { default } from "lodash-es/noop.js";', resolveDir: ROOT },
    bundle: true,
    write: false,
    logLevel: "silent",
    plugins: [
      applyPatches([
        {
          file: "lodash-es/noop.js",
          find: "function noop() {",
          replacement: 'function noop() { return "$&";',
          ...patch,
        },
      ]),
    ],
  });
  return outputFiles[0].text;
}

test("a patch's replacement is put in as it is written", async () => {
  expect(await bundleWith({})).toContain('return "$&";');
});

test.each([
  [{ find: "absent" }, "no longer has one"],
  [{ find: "noop" }, "no longer has one"],
  [{ file: "lodash-es/moved.js" }, "is not bundled"],
])("a patch with %o fails the build", async (patch, reason) => {
  await expect(bundleWith(patch)).rejects.toThrow(reason);
});
