import { LIB_FILES } from "@/lib/compiler/project/compiler-options";
import type { Declarations, Project } from "@/lib/compiler/project/project";
import type { Survey } from "@/lib/compiler/project/survey";
import type { LoadAsset, NameIndex } from "@/lib/model/analysis";
import { libraryFor, needsOf } from "@/lib/libraries/catalogue";

const DECLARED_NAME = /^(?:declare \w+|interface|type) (\w+)/gm;
const BUILT_INTO_CHECKER = ["undefined", "globalThis", "arguments"];
/** The sandbox's own declarations have only the commonest members of these. */
const PARTLY_DECLARED = ["crypto", "AbortSignal", "AbortController", "Event", "EventTarget"];
/** The DOM also declares `name`, `event`, `status` and the like, which in a snippet are far more often its own. */
const PLAINLY_WEB =
  /^([A-Z]|(fetch|self|navigator|location|history|caches|indexedDB|matchMedia|reportError|\w+Storage|\w+EventListener|\w+IdleCallback)$)/;

/** Fetches the declarations that a source needs, once each, and adds them to the project. */
export class DeclarationLoader {
  /** Absent until a source has needed it. */
  index: NameIndex | undefined;
  readonly #loading = new Map<string, Promise<void>>();
  readonly #standardNames = new Set(BUILT_INTO_CHECKER);

  constructor(
    private readonly project: Project,
    private readonly load: LoadAsset,
  ) {}

  /** `documented`: with the standard library's comments, which are most of its size. */
  async fetchFor(survey: Survey, documented = false): Promise<void> {
    const libraries = survey.imports.flatMap((specifier) => libraryFor(specifier)?.name ?? []);
    await Promise.all(["standard", ...libraries].map((name) => this.fetchTypes(name)));
    if (this.#unknownNames(survey).length > 0) await this.fetchIndex();
    const parts = this.hasWebTypes(survey) ? ["standard", "web"] : ["standard"];
    await Promise.all(parts.map((name) => this.fetchTypes(name)));
    // If the comments fail to load, answers only lack their prose.
    if (documented) await Promise.allSettled(parts.map((name) => this.fetchTypes(`${name}-docs`)));
  }

  hasWebTypes(survey: Survey): boolean {
    return (
      survey.needsDocument ||
      survey.imports.some(needsOf) ||
      (!survey.isLesson && PARTLY_DECLARED.some((name) => survey.freeNames.has(name))) ||
      this.#unknownNames(survey).some((name) => PLAINLY_WEB.test(name) && this.index?.web.includes(name))
    );
  }

  /** The names that nothing declares. */
  missingNames(survey: Survey): string[] {
    const web = (this.hasWebTypes(survey) && this.index?.web) || [];
    return this.#unknownNames(survey).filter((name) => !web.includes(name));
  }

  fetchTypes(name: string): Promise<void> {
    return this.#once(`${name}.types.json`, (declarations: Declarations) => {
      this.project.addDeclarations(declarations);
      if (name !== "standard") return;
      for (const file of [LIB_FILES.language[0], LIB_FILES.rare, LIB_FILES.sandbox])
        for (const [, found] of declarations.files[`/${file}`].matchAll(DECLARED_NAME))
          this.#standardNames.add(found);
    });
  }

  /** Without it a missing name is still an error, so a failure is not reported. */
  fetchIndex(): Promise<void> {
    return this.#once("names.json", (index: NameIndex) => (this.index = index)).catch(() => {});
  }

  #unknownNames({ freeNames }: Survey): string[] {
    return [...freeNames.keys()].filter((name) => !this.#standardNames.has(name));
  }

  #once<Data>(asset: string, use: (data: Data) => unknown): Promise<void> {
    const loading =
      this.#loading.get(asset) ??
      this.load(asset)
        .then((json) => void use(JSON.parse(json)))
        .catch((error: unknown) => {
          this.#loading.delete(asset);
          throw error;
        });
    this.#loading.set(asset, loading);
    return loading;
  }
}
