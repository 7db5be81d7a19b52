import type { Survey } from "@/lib/compiler/project/survey";
import { libraryFor, unavailableImportsMessage } from "@/lib/libraries/catalogue";
import type { Analysis } from "@/lib/model/analysis";
import type { PackageUse } from "./loaded-packages";

const MOST_NAMED = 8;

const listOf = (names: string[]): string =>
  new Intl.ListFormat("en").format([
    ...names.slice(0, MOST_NAMED).map((name) => `\`${name}\``),
    ...(names.length > MOST_NAMED ? [`${names.length - MOST_NAMED} more`] : []),
  ]);

/** The one notice about imports that cannot be served, with `Load packages` if the registry can serve any. */
export function adviseOnImports(
  survey: Survey,
  { requests, served, installations }: PackageUse,
  isOnOffer: (specifier: string) => boolean,
  registry: string,
): Pick<Analysis, "notices" | "offers" | "packages"> {
  const waiting = registry ? requests.filter(({ specifier }) => !served.has(specifier)) : [];
  const isRequested = (specifier: string): boolean => requests.some((one) => one.specifier === specifier);
  const unavailable = survey.imports.filter((specifier) =>
    isRequested(specifier)
      ? !registry && !served.has(specifier)
      : !libraryFor(specifier) || !isOnOffer(specifier),
  );
  const others = unavailable.length > 0 ? [unavailableImportsMessage(unavailable, !registry)] : [];
  const untyped = requests.flatMap(({ specifier, name = "" }) =>
    served.get(specifier)?.untyped.includes(name) ? name : [],
  );
  const replaced = requests.flatMap(({ specifier, name = "" }) => {
    const { replacedPeers, versions } = served.get(specifier) ?? {};
    return replacedPeers?.includes(name)
      ? `\`${name}\` is the loaded version ${versions?.[name]}, because a loaded package does not accept this site's.`
      : [];
  });
  const notices = [...new Set(replaced)];

  const names = requests.flatMap(({ name }) => name ?? []);
  const versions = installations
    .flatMap((one) => Object.entries(one.versions))
    .filter(([name]) => name.startsWith("@types/") || names.includes(name));
  const packages = versions.length > 0 ? Object.fromEntries(versions.reverse()) : undefined;
  // Those that are loaded already come too, at their versions, so that all share their peers.
  const all = requests.map((one) => ({
    ...one,
    range: one.range ?? served.get(one.specifier)?.versions[one.name ?? ""],
  }));
  if (waiting.length === 0) {
    if (untyped.length === 0) return { notices: [...others, ...notices], offers: [], packages };
    // A page cannot always tell types that do not exist from a download that failed.
    const message = `No types were loaded for ${listOf([...new Set(untyped)])}, so what is imported from there is \`any\`.`;
    return registry
      ? {
          notices: [...others, ...notices],
          offers: [{ message, label: "Look for types again", requests: all }],
          packages,
        }
      : { notices: [...others, ...notices, message], offers: [], packages };
  }

  const wanted = [
    ...new Set(waiting.map(({ specifier, name = specifier, range }) => (range ? `${name}@${range}` : name))),
  ];
  const [verb, pronoun] = wanted.length === 1 ? ["is", "it"] : ["are", "them"];
  const message = `${listOf(wanted)} ${verb} not part of this site. Loading asks ${new URL(registry).host} for ${pronoun}, with dependencies and types. Your code is not sent.`;
  return {
    notices,
    offers: [{ message: [message, ...others].join(" "), label: "Load packages", requests: all }],
    packages,
  };
}
