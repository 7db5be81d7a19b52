import fs from "node:fs";
import type { Plugin } from "esbuild";
import type { Patch } from "@/lib/model/library";

/** Edits packages as they are bundled. The build fails if a patch no longer fits. */
export const applyPatches = (patches: Patch[]): Plugin => ({
  name: "apply-patches",
  setup(bundler) {
    const unused = new Set(patches.map(({ file }) => file));
    for (const file of unused) {
      const filter = new RegExp(`node_modules/${file}$`.replaceAll("/", "[\\\\/]"));
      bundler.onLoad({ filter }, ({ path }) => {
        unused.delete(file);
        let contents = fs.readFileSync(path, "utf8");
        for (const { find, replacement } of patches.filter((patch) => patch.file === file)) {
          if (contents.split(find).length !== 2) throw new Error(`${file} no longer has one \`${find}\`.`);
          contents = contents.replace(find, () => replacement);
        }
        return { contents };
      });
    }
    bundler.onEnd(({ errors }) => ({
      errors:
        errors.length > 0
          ? []
          : [...unused].map((file) => ({ text: `${file} has a patch, but is not bundled.` })),
    }));
  },
});
