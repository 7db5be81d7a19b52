import ts from "typescript";
import type { Survey } from "@/lib/compiler/project/survey";
import { libraryNamed } from "@/lib/libraries/catalogue";
import { VERSIONS } from "@/lib/libraries/versions";
import { BROWSER_VERSIONS, nodeModuleOf, packageNameOf, type PackageRequest } from "@/lib/model/packages";

/** As in the TypeScript Playground: on the line of the specifier. */
const VERSION_COMMENT = /^[^\n]*?\/\/ *types: *(\S+)/;

function commentedVersions({ file: { text } }: Survey): Map<string | undefined, string> {
  if (!text.includes("types:")) return new Map();
  return new Map(
    ts.preProcessFile(text, true, true).importedFiles.flatMap(({ fileName, end }) => {
      const version = VERSION_COMMENT.exec(text.slice(end, end + 200))?.[1];
      return version ? [[packageNameOf(fileName), version] as const] : [];
    }),
  );
}

/** A link's exact version wins over a comment that leaves room for it, as `3` and `latest` do. */
function rangeOf(commented: string | undefined, pinned: string | undefined): string | undefined {
  const start = commented?.replace(/^\^(\d+).*|^~(\d+\.\d+).*/, "$1$2");
  return pinned && (!start || !/^\d/.test(start) || `${pinned}.`.startsWith(`${start}.`))
    ? pinned
    : commented;
}

/** The imports that only the registry can serve. `replaced` has the versions that packages need of libraries on offer. */
export function packageRequests(survey: Survey, replaced = new Map<string, string>()): PackageRequest[] {
  if (survey.isLesson || survey.imports.length === 0) return [];
  const commented = commentedVersions(survey);
  return survey.imports.flatMap((specifier): PackageRequest | [] => {
    const node = nodeModuleOf(specifier);
    if (node) return BROWSER_VERSIONS[node] ? { specifier } : [];
    const name = packageNameOf(specifier);
    if (!name) return [];
    const comment = commented.get(name) ?? replaced.get(name);
    if (libraryNamed(name) && (!comment || comment === VERSIONS[name])) return [];
    const range = rangeOf(comment, Object.hasOwn(survey.pins, name) ? survey.pins[name] : undefined);
    return { specifier, name, ...(range && { range }) };
  });
}
