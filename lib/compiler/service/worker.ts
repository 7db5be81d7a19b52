import { expose } from "comlink";
import { titleOfAsset } from "@/lib/model/site/asset-titles";
import { downloadText } from "@/lib/model/site/download";
import { engineUrl } from "@/lib/model/site/urls";
import { type Source, textOf } from "@/lib/model/source";
import { Compiler } from "./compiler";

/** Sent as each piece of work starts and ends, so that the page's time limit leaves out downloads and waits in line. */
export interface Activity {
  workingOn: string | null;
}

const compiler = new Compiler((name) => downloadText(engineUrl(name), titleOfAsset(name)));

/** Fetching and answering are one request, because the page is often too busy to make a second one promptly. */
function serve<Asked extends Source, Rest extends unknown[], Answer>(
  answer: (source: Asked, ...rest: Rest) => Answer,
  prepare: (source: Asked, ...rest: Rest) => Promise<unknown> = (...[source]) => compiler.prepare(source),
): (source: Asked, ...rest: Rest) => Promise<Answer> {
  return async (source, ...rest) => {
    await prepare(source, ...rest);
    postMessage({ workingOn: textOf(source) } satisfies Activity);
    try {
      return answer.call(compiler, source, ...rest);
    } finally {
      postMessage({ workingOn: null } satisfies Activity);
    }
  };
}

const withDocumentation = (source: Source, ..._: unknown[]): Promise<void> =>
  compiler.prepare(source, "documentation");

const service = {
  analyse: serve(compiler.analyse),
  chainAt: serve(compiler.chainAt),
  previewChains: serve(compiler.previewChains),
  membersAfter: serve(compiler.membersAfter),
  refactorings: serve(compiler.refactorings),
  completions: serve(compiler.completions, (...[source]) => compiler.prepare(source, "imports")),
  rename: serve(compiler.rename),
  completionDetails: serve(compiler.completionDetails, withDocumentation),
  hover: serve(compiler.hover, withDocumentation),
  signatureHelp: serve(compiler.signatureHelp, withDocumentation),
  definitions: serve(compiler.definitions, withDocumentation),
  compile: serve(compiler.compile, async () => {}),
  prepareChecks: serve(compiler.prepareChecks, (text, checks) =>
    Promise.all([compiler.prepare(text), compiler.prepare(checks, "checks")]),
  ),
};
export type CompilerService = typeof service;
expose(service);

// The page is still starting, so use the time to parse the standard library. A failure shows on the first request.
const WARM_UP =
  'class A<T> { a?: T; b(): this { return this; } }\nnew A().b().b();\n["a"].map((a) => a.length).join();';
setTimeout(() => service.analyse(WARM_UP).catch(() => {}));
