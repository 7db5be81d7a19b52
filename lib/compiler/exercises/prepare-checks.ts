import ts from "typescript";
import { programOf, resolveLibrary } from "@/lib/compiler/emit/compile";
import { emit } from "@/lib/compiler/emit/emit";
import type { Resolve } from "@/lib/compiler/emit/imports";
import { surveyOf } from "@/lib/compiler/project/survey";
import { findProblems } from "@/lib/compiler/project/problems";
import type { Project } from "@/lib/compiler/project/project";
import { type Compiled, MAIN_MODULE } from "@/lib/model/protocol";
import type { CheckResult, PreparedChecks } from "@/lib/model/verdict";
import { callsOf, judgeTypes } from "./type-checks";

export const CHECK_KIT = "check-kit";
export const CHECK_KIT_SPECIFIER = "chainlens/checks";
/** checks.ts imports from the real solution, so that it is valid as it stands. The reader's code takes that place. */
const SOLUTION_SPECIFIER = "./solution";
const SOLUTION_FILE = "/solution.ts";
const CHECKS_FILE = "/checks.ts";

/** Keeps every offset, and leaves the same words inside a string alone. */
const withoutSuppressions = (text: string): string =>
  text.replace(/(\/[/*][\s/*]*)@(ts-(?:ignore|nocheck|expect-error))/gi, "$1 $2");

function namesWantedBy(checks: ts.SourceFile): string[] {
  return checks.statements.filter(ts.isImportDeclaration).flatMap(({ moduleSpecifier, importClause }) => {
    const bindings = importClause?.namedBindings;
    const fromSolution = ts.isStringLiteral(moduleSpecifier) && moduleSpecifier.text === SOLUTION_SPECIFIER;
    if (!fromSolution || !bindings || !ts.isNamedImports(bindings)) return [];
    return bindings.elements.map(({ propertyName, name }) => (propertyName ?? name).text);
  });
}

function nameOfCheck(call: ts.CallExpression): string {
  const [name] = call.arguments;
  if (!name || !ts.isStringLiteralLike(name)) throw new Error("A check's name must be a plain string.");
  return name.text;
}

function compileWithChecks(answer: string, checks: string): Compiled {
  const [ofAnswer, ofChecks] = [surveyOf(answer), surveyOf(checks)];
  if ("refusal" in ofAnswer) return ofAnswer;
  if ("refusal" in ofChecks) return ofChecks;
  const { module, syntaxError } = emit(MAIN_MODULE, ofAnswer, resolveLibrary, false);
  if (syntaxError) return { syntaxError };
  const resolve: Resolve = (specifier) => {
    if (specifier === SOLUTION_SPECIFIER) return { module: MAIN_MODULE };
    return specifier === CHECK_KIT_SPECIFIER ? { library: CHECK_KIT } : resolveLibrary(specifier);
  };
  const modules = [module, emit("checks.ts", ofChecks, resolve, false).module];
  const program = programOf(modules, ofAnswer.needsDocument || ofChecks.needsDocument);
  return { program: { ...program, checkKit: CHECK_KIT_SPECIFIER } };
}

/** Judges the types of the reader's code, and compiles it together with the behaviour checks. */
export function prepareChecks(
  project: Project,
  options: ts.CompilerOptions,
  text: string,
  checks: string,
): PreparedChecks {
  const checksFile = ts.createSourceFile(CHECKS_FILE, checks, ts.ScriptTarget.ESNext);
  const behaviourNames = callsOf("behaviour", checksFile).map(nameOfCheck);

  const honest = withoutSuppressions(text);
  const own = project.open(honest, SOLUTION_FILE, options);
  const [problem] = findProblems(own);
  const module = own.checker.getSymbolAtLocation(own.file);
  const exported = new Set(module && own.checker.getExportsOfModule(module).map(({ name }) => name));
  const unexported = namesWantedBy(checksFile).filter((name) => !exported.has(name));
  const missing = unexported.find(
    (name) => !own.checker.resolveName(name, own.file, ts.SymbolFlags.All, true),
  );

  const compiles: CheckResult = {
    kind: "types",
    name: "Your code compiles",
    failure: problem && `Expected no errors, but found one on line ${problem.line}: ${problem.message}`,
  };
  if (missing) {
    const refusal = `Expected your code to declare \`${missing}\`, but found no such name.`;
    return { typeResults: [compiles], behaviourNames, compiled: { refusal } };
  }

  const exports = `\n;export { ${unexported.join(", ")} };`;
  const checked = project.open(checks, CHECKS_FILE, options, { [SOLUTION_FILE]: honest + exports });
  const problems = findProblems(checked);
  const answer = checked.program.getSourceFile(SOLUTION_FILE) as ts.SourceFile;
  const typeResults = callsOf("types", checked.file).map((block): CheckResult => ({
    kind: "types",
    name: nameOfCheck(block),
    failure: judgeTypes(checked, block, problems, answer),
  }));
  return {
    typeResults: [compiles, ...typeResults],
    behaviourNames,
    compiled: compileWithChecks(text + exports, checks),
  };
}
