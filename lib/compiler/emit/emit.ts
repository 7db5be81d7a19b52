import { decodedMappings, TraceMap } from "@jridgewell/trace-mapping";
import ts from "typescript";
import { lineAt, lineStartsOf } from "@/lib/compiler/chains/positions";
import { instrument } from "@/lib/compiler/instrument/instrument";
import { exposePrivateFields } from "@/lib/compiler/instrument/private-fields";
import { optionsFor } from "@/lib/compiler/project/compiler-options";
import { ALLOWED_IN_SCRIPTS, toProblem } from "@/lib/compiler/project/problems";
import type { Survey } from "@/lib/compiler/project/survey";
import type { Import, Module, SyntaxFault } from "@/lib/model/protocol";
import { findEarlyError } from "./early-errors";
import { markImports, type Resolve } from "./imports";
import { withoutModuleSyntax, wrapScript } from "./script";

// The newest target at which decorators and `using`, which browsers lack, are still compiled away.
const EMIT_OPTIONS = { target: ts.ScriptTarget.ES2022, sourceMap: true, removeComments: true };

export interface Emitted {
  module: Module;
  syntaxError?: SyntaxFault;
}

export function mappingsOf(sourceMap: string | undefined, file: ts.SourceFile): Module["mappings"] {
  const mappings = sourceMap ? decodedMappings(new TraceMap(sourceMap)) : [];
  const [theirs, ours] = [file.getLineStarts(), lineStartsOf(file)];
  if (theirs.length === ours.length) return mappings;
  return mappings.map((segments) =>
    segments.map(([column, source = 0, line = 0, character = 0]) => {
      const offset = theirs[line] + character;
      const ourLine = lineAt(file, offset) - 1;
      return [column, source, ourLine, offset - ours[ourLine]];
    }),
  );
}

function requiredBy({ imports }: Survey, resolve: Resolve): Import[] {
  return imports.flatMap((specifier) => {
    const found = resolve(specifier);
    return found && "library" in found ? [{ specifier, library: found.library, names: [] }] : [];
  });
}

export function emit(name: string, survey: Survey, resolve: Resolve, traced: boolean): Emitted {
  const { file, isScript } = survey;
  const chains: Module["chains"] = {};
  const imports = isScript ? requiredBy(survey, resolve) : [];
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(file.text, {
    fileName: file.fileName,
    compilerOptions: { ...optionsFor(survey), ...EMIT_OPTIONS },
    reportDiagnostics: true,
    transformers: {
      before: traced ? [instrument(chains)] : [],
      after: [
        ...(isScript ? [withoutModuleSyntax] : []),
        markImports(file, imports, resolve),
        ...(traced ? [exposePrivateFields] : []),
      ],
    },
  });
  const fault = diagnostics?.find(({ file, code }) => file && !(isScript && ALLOWED_IN_SCRIPTS.has(code)));
  const code = outputText.replace(/\/\/# sourceMappingURL=\S*$/, "");
  const mappings = mappingsOf(sourceMapText, file);
  return {
    module: isScript
      ? { name, code: wrapScript(code), mappings: [[], ...mappings], chains, imports, isScript }
      : { name, code, mappings, chains, imports },
    syntaxError: fault ? toProblem(fault, file) : findEarlyError(file),
  };
}
