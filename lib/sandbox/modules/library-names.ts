import type { Library } from "@/lib/model/library";
import {
  getOwnPropertyDescriptor,
  isObject,
  ownKeys,
  ownValue,
  SafeWeakMap,
} from "@/lib/sandbox/values/builtins";
import type { Lens } from "@/lib/sandbox/values/lenses";

const { toStringTag } = Symbol;
const MANY_EXPORTS = 50;

/** The bundler writes a module that is exported whole, such as `z.coerce`, as an object of getters. */
function isBundledNamespace(value: unknown): value is object {
  const keys = isObject(value) ? ownKeys(value) : [];
  return keys.length > 0 && keys.every((key) => getOwnPropertyDescriptor(value as object, key)?.get);
}

/** Shows `z`, `_` or `$` by its library's name, in place of hundreds of functions. */
export function libraryNameLens(library: string, modules: Record<string, object>, entry?: Library): Lens {
  const names = new SafeWeakMap<object, string>();
  const imported: { text: string; exports: [string, unknown][] }[] = [];
  for (const [specifier, namespace] of Object.entries(modules)) {
    const text = `the ${specifier} library`;
    const exports = Object.entries(namespace);
    // `lodash/fp` is all of a library, and `lodash/map` is not.
    const isWholeLibrary = [entry?.name, entry?.alias].includes(specifier) || exports.length > MANY_EXPORTS;
    imported.push({ text, exports });
    names.set(namespace, text);
    for (const [name, value] of exports) {
      const isWhole = name === "default" || name === entry?.wholeExport;
      if (isBundledNamespace(value))
        names.set(value, isWhole ? text : `the ${name} part of ${entry ? library : specifier}`);
      else if (isWhole && isObject(value) && isWholeLibrary) names.set(value, text);
    }
  }

  return {
    matches: (object) => names.has(object) || ownValue(object, toStringTag) === "Module",
    view(object: object) {
      // `import * as` gives the namespace of a facade that re-exports the library, so it is known by its exports.
      const text =
        names.get(object) ??
        imported.find(
          ({ exports }) =>
            ownKeys(object).length === exports.length + 1 &&
            exports.every((pair) => ownValue(object, pair[0]) === pair[1]),
        )?.text;
      return text === undefined ? undefined : { text };
    },
  };
}
