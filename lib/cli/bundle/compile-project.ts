// Makes a program of the opened file, a bundle of the project's modules that it reaches, and a bundle of their packages.
import { programOf } from "@/lib/compiler/emit/compile";
import type { Checked } from "@/lib/compiler/project/project";
import type { Survey } from "@/lib/compiler/project/survey";
import { libraryFor, needsOf } from "@/lib/libraries/catalogue";
import type { Compiled } from "@/lib/model/protocol";
import { GLOBALS_CODE } from "@/lib/packages/bundle";
import { browserVersionsJson } from "./browser-versions";
import { buildBundle, type Fault, type ModuleGraph } from "./build-bundle";
import { bundlePackages, type NodeModules } from "./bundle-packages";
import { emitOpened, type Request } from "./emit-opened";
import { ProjectGraph } from "./project-graph";
import { PROJECT, quote } from "./shims";

/** The last bundle, with each question that the bundler asked and its answer. */
let last: { entry: string; code: string; answers: [(graph: ModuleGraph) => unknown, string][] } | undefined;

async function bundleModules(requests: Request[], graph: ProjectGraph): Promise<string | Fault[]> {
  const libraries = requests.filter(([kind, name]) => graph.isLibrary(name, kind));
  const table = requests.map((request) => {
    const [kind, name] = request;
    // The bundler would copy a library's namespace, which the inspector knows by its identity.
    const value = libraries.includes(request)
      ? `${PROJECT}.library(${quote(name)}, "${kind}")`
      : `${kind}(${quote(name)})`;
    return `${quote(`${kind} ${name}`)}: () => ${value}`;
  });
  const entry = `${PROJECT}.imports = {${[...new Set(table)].join()}};`;
  if (requests.length === libraries.length) return entry;
  if (last?.entry === entry && last.answers.every(([ask, answer]) => quote(ask(graph)) === answer))
    return last.code;

  const answers: NonNullable<typeof last>["answers"] = [];
  function noting<Answer>(ask: (graph: ModuleGraph) => Answer): Answer {
    const answer = ask(graph);
    answers.push([ask, quote(answer)]);
    return answer;
  }
  const code = await buildBundle(
    entry,
    {
      resolve: (...args) => noting((one) => one.resolve(...args)),
      read: (file) => noting((one) => one.read(file)),
    },
    { allowsTopLevelAwait: true, globals: GLOBALS_CODE },
  );
  if (typeof code === "string") last = { entry, code, answers };
  return code;
}

let browserVersions: NodeModules | undefined;

async function compile(
  survey: Survey,
  checked: Checked,
  kept?: ReadonlyMap<string, string>,
): Promise<Compiled> {
  const nodeModules = (browserVersions ??= JSON.parse(await browserVersionsJson()) as NodeModules);
  const opened = checked.file.fileName;
  const { module, syntaxError, requests } = emitOpened(survey, checked, kept?.get(opened));
  if (syntaxError) return { syntaxError };

  const graph = new ProjectGraph(checked, nodeModules, kept);
  const modules = await bundleModules(requests, graph);
  if (graph.faults.length > 0) return { refusal: `The code was not run, because ${graph.faults[0]}` };
  if (typeof modules !== "string")
    return {
      refusal: `The code was not run, because ${modules[0].file} could not be bundled: ${modules[0].message}`,
    };
  const packages =
    graph.packages.size > 0 ? await bundlePackages([...graph.packages], opened, nodeModules) : undefined;

  const libraries = [...new Set([...graph.libraries, ...(packages?.libraries ?? [])])];
  const imports = libraries.map((specifier) => ({
    specifier,
    library: libraryFor(specifier)?.name,
    names: [],
  }));
  const needsDocument =
    survey.needsDocument ||
    /\b(document|window)\./.test(modules) ||
    libraries.some((specifier) => needsOf(specifier) === "document");
  // Any module's code can ask for a library's locales.
  const program = programOf([{ ...module, imports, code: module.code + modules }], needsDocument);
  program.modules[0].code = module.code;
  const bundles = { ...(packages && { "project-packages": packages.code }), "project-modules": modules };
  return { program: { ...program, libraries: [...program.libraries, ...Object.keys(bundles)], bundles } };
}

let queue: Promise<unknown> = Promise.resolve();

/**
 * `kept` has texts to run in place of some files' own, with the same offsets.
 * Calls take turns, so that one made during a long bundling reuses its result.
 */
export function compileProject(
  survey: Survey,
  checked: Checked,
  kept?: ReadonlyMap<string, string>,
): Promise<Compiled> {
  const compiled = queue.then(() => compile(survey, checked, kept));
  queue = compiled.catch(() => {});
  return compiled;
}
