// A package's peer must be the copy that the reader's code imports, also when it is a library on offer.
import satisfies from "semver/functions/satisfies";
import { libraryNamed } from "@/lib/libraries/catalogue";
import { VERSIONS } from "@/lib/libraries/versions";
import type { Installation } from "@/lib/model/packages";
import type { PackageTree } from "./package-tree";

/** `requested` are the names that the code itself asks the registry for. */
export function peersOnOffer(
  tree: PackageTree,
  requested: string[],
): Required<Pick<Installation, "sharedPeers" | "replacedPeers">> {
  const peers = [...tree.peers()].flatMap(([name, ranges]) => {
    const version = VERSIONS[libraryNamed(name)?.name ?? ""];
    return version ? { name, fits: ranges.every((range) => satisfies(version, range)) } : [];
  });
  return {
    sharedPeers: peers.flatMap(({ name, fits }) => (fits && !requested.includes(name) ? name : [])),
    replacedPeers: peers.flatMap(({ name, fits }) => (fits ? [] : name)),
  };
}
