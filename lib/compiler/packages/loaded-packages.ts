import { withPrivateFieldsExposed } from "@/lib/compiler/instrument/private-fields";
import type { Project, Redirects } from "@/lib/compiler/project/project";
import type { Survey } from "@/lib/compiler/project/survey";
import {
  type Installation,
  type InstallationSummary,
  packageNameOf,
  type PackageRequest,
} from "@/lib/model/packages";
import { PackageStore } from "./package-store";
import { packageRequests } from "./requests";

const serves = (
  { requests, versions }: InstallationSummary,
  { specifier, name = "", range }: PackageRequest,
): boolean =>
  requests.some(
    (one) => one.specifier === specifier && (!range || range === one.range || range === versions[name]),
  );

/** For each request, the installation that serves it. One that serves more goes first, since its packages share their peers. */
function choose<Kind extends InstallationSummary>(
  all: Kind[],
  requests: PackageRequest[],
): (Kind | undefined)[] {
  const count = (one: Kind): number => requests.filter((request) => serves(one, request)).length;
  const ranked = all.toSorted((a, b) => count(b) - count(a));
  return requests.map((request) => ranked.find((one) => serves(one, request)));
}

const folderOf = ({ id }: InstallationSummary): string => `/packages/${id}`;

/** What a text's imports get from the packages that the reader has loaded. */
export interface PackageUse {
  requests: PackageRequest[];
  /** The other imports. */
  shipped: string[];
  /** By specifier. A request that nothing serves yet has no entry. */
  served: Map<string, Installation>;
  installations: Installation[];
  redirects: Redirects;
}

export class LoadedPackages {
  readonly #store = new PackageStore();
  readonly #inProject = new Set<string>();

  constructor(private readonly project: Project) {}

  list(): Promise<InstallationSummary[]> {
    return this.#store.list();
  }

  remove(id: string): Promise<void> {
    return this.#store.remove(id);
  }

  /** It takes the place of those that have nothing more. Gives whether it will outlast the page. */
  async add(installation: Installation): Promise<boolean> {
    const isSame = (old: InstallationSummary, request: PackageRequest): boolean =>
      serves(installation, { ...request, range: old.versions[request.name ?? ""] });
    for (const old of await this.list())
      if (old.requests.every((request) => isSame(old, request))) await this.remove(old.id);
    return this.#store.add({ ...installation, code: withPrivateFieldsExposed(installation.code) });
  }

  /** Reads from storage what the text needs. Gives whether the compiler has new declarations. */
  async prepare(survey: Survey, needsTypes: boolean): Promise<boolean> {
    const { requests, served } = this.usedBy(survey);
    if (served.size < requests.length)
      await Promise.all(
        [...new Set(choose(await this.list(), requests))].map((one) => one && this.#store.read(one.id)),
      );
    const fresh = needsTypes
      ? this.usedBy(survey).installations.filter(({ id }) => !this.#inProject.has(id))
      : [];
    for (const one of fresh) {
      this.#inProject.add(one.id);
      const untyped = one.untyped.map((name) => [
        `/untyped/${name}.d.ts`,
        "declare const untyped: any;\nexport = untyped;",
      ]);
      const files = [...Object.entries(one.files), ...untyped].map(([path, text]) => [
        folderOf(one) + path,
        text,
      ]);
      this.project.addDeclarations({ files: Object.fromEntries(files), entries: {} });
    }
    return fresh.length > 0;
  }

  usedBy(survey: Survey): PackageUse {
    const replaced = new Map(
      choose(this.#store.held, packageRequests(survey)).flatMap(
        (one) => one?.replacedPeers?.map((name) => [name, one.versions[name]] as const) ?? [],
      ),
    );
    const requests = packageRequests(survey, replaced);
    const chosen = choose(this.#store.held, requests);
    const installations = [...new Set(chosen)].filter((one) => one !== undefined);
    const imports = requests.map(({ specifier, name = "" }, at): [string, Redirects["imports"][string]] => {
      const one = chosen[at];
      // A version that is not loaded yet must not get the types of the one on offer.
      if (!one) return [specifier, { from: "/packages/none/main.ts" }];
      return [
        specifier,
        one.untyped.includes(name)
          ? { file: `${folderOf(one)}/untyped/${name}.d.ts` }
          : { from: `${folderOf(one)}/main.ts` },
      ];
    });
    const shipped = survey.imports.filter(
      (specifier) => !requests.some((one) => one.specifier === specifier),
    );
    return {
      requests,
      shipped,
      served: new Map(
        requests.flatMap(({ specifier }, at) => (chosen[at] ? [[specifier, chosen[at]] as const] : [])),
      ),
      installations,
      redirects: {
        imports: Object.fromEntries(imports),
        peers: installations
          .flatMap(({ sharedPeers = [] }) => sharedPeers)
          .filter((name) => shipped.some((specifier) => packageNameOf(specifier) === name)),
        // Two copies of Node's types would clash.
        roots:
          installations
            .map((one) => one.roots.map((root) => folderOf(one) + root))
            .find(({ length }) => length > 0) ?? [],
      },
    };
  }
}
