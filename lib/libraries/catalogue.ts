import { type Library, localesAssetOf, plainSpecifier } from "@/lib/model/library";
import * as entries from "./entries";

const rankOf = ({ rank }: Library): number => rank ?? Number.MAX_SAFE_INTEGER;

/** What `import` can load. The build bundles each entry's code, types, lens and licence. */
export const LIBRARIES: readonly Library[] = Object.values<Library>(entries).sort(
  (a, b) => rankOf(a) - rankOf(b),
);

export const LOCALE_ASSETS = LIBRARIES.flatMap(({ name, locales }) => (locales ? localesAssetOf(name) : []));

const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/]+/;

export const libraryNamed = (name: string | undefined): Library | undefined =>
  LIBRARIES.find((library) => name !== undefined && [library.name, library.alias].includes(name));

export const fitsPath = (pattern: string, path: string): boolean =>
  pattern.endsWith("*")
    ? path.startsWith(pattern.slice(0, -1)) && /^[^/]+$/.test(path.slice(pattern.length - 1))
    : pattern === path;

const subPathOf = (specifier: string): string => plainSpecifier(specifier).replace(PACKAGE_NAME, "").slice(1);

export const isLocale = (specifier: string): boolean =>
  libraryFor(specifier)?.locales !== undefined && fitsPath("locale/*", subPathOf(specifier));

/** The other library that this module imports, if it has one. */
export const libraryUsedBy = (specifier: string): string | undefined =>
  libraryFor(specifier)?.uses?.[subPathOf(specifier)];

export function libraryFor(specifier: string): Library | undefined {
  const library = libraryNamed(PACKAGE_NAME.exec(specifier)?.[0]);
  const path = subPathOf(specifier);
  return !path || library?.paths?.some((pattern) => fitsPath(pattern, path)) ? library : undefined;
}

export function needsOf(specifier: string): "document" | "web-types" | undefined {
  const { name, needs } = libraryFor(specifier) ?? {};
  if (!Array.isArray(needs)) return needs;
  return needs.some((path) => specifier === `${name}/${path}`) ? "web-types" : undefined;
}

const listOf = (items: readonly string[]): string => new Intl.ListFormat("en").format(items);
const MOST_NAMED = 5;

/** One message for all the imports that are not on offer. */
export function unavailableImportsMessage(specifiers: string[], listsLibraries = true): string {
  const names = specifiers.slice(0, MOST_NAMED).map((specifier) => `\`${specifier}\``);
  if (specifiers.length > MOST_NAMED) names.push(`${specifiers.length - MOST_NAMED} more`);
  const isOne = specifiers.length === 1;
  const sentences = [
    `${listOf(names)} cannot be imported here. The code runs until it uses ${isOne ? "that module" : "one of them"}.`,
  ];
  const owners = new Set(specifiers.map((specifier) => libraryNamed(PACKAGE_NAME.exec(specifier)?.[0])));
  for (const { name, paths = [] } of [...owners].filter((owner) => owner !== undefined)) {
    const offer = listOf([name, ...paths.map((path) => `${name}/${path}`)]);
    sentences.push(`The library ${name} is on offer, but not that sub-path. You can import ${offer}.`);
  }
  if (listsLibraries && owners.has(undefined) && specifiers.some((specifier) => !/^[./]/.test(specifier)))
    sentences.push(`The libraries on offer are ${listOf(LIBRARIES.map(({ name }) => name))}.`);
  return sentences.join(" ");
}
