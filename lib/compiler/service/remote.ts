import { type Source, textOf } from "@/lib/model/source";
import type { LoadedPackages } from "@/lib/compiler/packages/loaded-packages";
import type { Installation, InstallationSummary } from "@/lib/model/packages";
import type { Compiled } from "@/lib/model/protocol";
import type { Supplied } from "@/lib/model/samples";
import type { Compiler } from "./compiler";
import { makeRunnable } from "./make-runnable";

/** Sent as each piece of work starts and ends, so that the page's time limit leaves out downloads and waits in line. */
export interface Activity {
  workingOn: string | null;
}

type Questions = Omit<Compiler, "prepare" | "supply">;

/** A compiler's questions, as the page asks them of its worker. */
export type CompilerService = {
  [Name in keyof Questions]: (...args: Parameters<Questions[Name]>) => Promise<ReturnType<Questions[Name]>>;
} & {
  makeRunnable(source: Source, at?: number): Promise<Supplied>;
  /** Gives whether they will outlast the page. */
  addPackages(installation: Installation): Promise<boolean>;
  listPackages(): Promise<InstallationSummary[]>;
  removePackages(id: string): Promise<void>;
};

export function serviceOf(
  compiler: Compiler<Compiled | Promise<Compiled>>,
  report: (activity: Activity) => void,
  packages?: LoadedPackages,
): CompilerService {
  /** Fetching and answering are one request, because the page is often too busy to make a second one promptly. */
  function serve<Asked extends Source, Rest extends unknown[], Answer>(
    answer: (source: Asked, ...rest: Rest) => Answer | Promise<Answer>,
    prepare: (source: Asked, ...rest: Rest) => Promise<unknown> = (...[source]) => compiler.prepare(source),
  ): (source: Asked, ...rest: Rest) => Promise<Answer> {
    return async (source, ...rest) => {
      await prepare(source, ...rest);
      report({ workingOn: textOf(source) });
      try {
        return answer.call(compiler, source, ...rest);
      } finally {
        report({ workingOn: null });
      }
    };
  }

  const withDocumentation = (source: Source, ..._: unknown[]): Promise<void> =>
    compiler.prepare(source, "documentation");
  const withOffers = (source: Source, ..._: unknown[]): Promise<void> => compiler.prepare(source, "offers");

  return {
    analyse: serve(compiler.analyse, withOffers),
    makeRunnable: (source, at) => makeRunnable(source, serve(compiler.supply, withOffers), at),
    addPackages: async (installation) => packages?.add(installation) ?? false,
    listPackages: async () => packages?.list() ?? [],
    removePackages: async (id) => packages?.remove(id),
    chainAt: serve(compiler.chainAt),
    previewChains: serve(compiler.previewChains),
    membersAfter: serve(compiler.membersAfter, (...[source]) => compiler.prepare(source, "members")),
    explain: serve(compiler.explain),
    refactorings: serve(compiler.refactorings),
    completions: serve(compiler.completions, (...[source]) => compiler.prepare(source, "imports")),
    rename: serve(compiler.rename),
    completionDetails: serve(compiler.completionDetails, withDocumentation),
    hover: serve(compiler.hover, withDocumentation),
    signatureHelp: serve(compiler.signatureHelp, withDocumentation),
    definitions: serve(compiler.definitions, withDocumentation),
    compile: serve(compiler.compile, (source) => compiler.prepare(source, "run")),
    prepareChecks: serve(compiler.prepareChecks, (text, checks) =>
      Promise.all([compiler.prepare(text), compiler.prepare(checks, "checks")]),
    ),
  };
}
