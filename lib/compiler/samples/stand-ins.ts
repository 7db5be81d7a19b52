// Which of a project's names cannot work in the sandbox, and the code that takes their place.
import ts from "typescript";
import { isWrapper } from "@/lib/compiler/chains/syntax";
import type { Checked } from "@/lib/compiler/project/project";
import { libraryFor } from "@/lib/libraries/catalogue";
import { SILENT_DRIVERS } from "@/lib/libraries/drizzle-orm/sample";
import { dialectOf, silentDialect } from "@/lib/libraries/kysely/sample";
import { firstValueHook } from "@/lib/libraries/react/sample";
import { ENVIRONMENT, isProjectSource, isReference } from "./keep-reached";
import type { KitRequest } from "./kits/kit";
import { bracketed } from "./code/layout";

export const ABSENT_GLOBALS = new Set(["fetch", "localStorage", "sessionStorage"]);

/** Imports that need Angular's injector. */
const NEEDS_ITS_HOST = /^(takeUntilDestroyed|toSignal|effect|input|output|model)$/;

const isHook = (name: string): boolean => /^use([A-Z]|$)/.test(name);

function databaseKind(type: ts.Type): string | undefined {
  const method =
    type.getProperty("selectFrom") ?? (type.getProperty("transaction") && type.getProperty("select"));
  const path = method?.declarations?.[0].getSourceFile().fileName ?? "";
  return /\/(kysely)\/|\/drizzle-orm\/(pg|mysql|sqlite)-core\//.exec(path)?.slice(1).join("");
}

/** A Kysely or Drizzle database whose driver sends nothing, if the type is one. */
export function silentDatabase(type: ts.Type, text: string, bring: KitRequest["bring"]): string | undefined {
  const kind = databaseKind(type);
  if (!kind) return undefined;
  if (kind !== "kysely")
    return `${bring("drizzle", `drizzle-orm/${kind}-proxy`)}(${SILENT_DRIVERS[kind === "mysql" ? kind : "pg"]})`;
  const kysely = (name: string): string => bring(name, "kysely");
  return `new ${kysely("Kysely")}(${bracketed("{", [silentDialect(dialectOf(text, true)!, kysely)], "}")})`;
}

export const moduleOf = (node: ts.Node | undefined): string | undefined =>
  ts.findAncestor(node, ts.isImportDeclaration)?.moduleSpecifier.getText().slice(1, -1);

/** The calls and accesses that start at a name, innermost first. */
function stepsFrom(use: ts.Node): ts.Node[] {
  const { parent } = use;
  const continues =
    (ts.isPropertyAccessExpression(parent) || ts.isCallExpression(parent) || isWrapper(parent)) &&
    parent.expression === use;
  return continues ? [parent, ...stepsFrom(parent)] : [];
}

export const isInjection = (node: ts.Node): node is ts.CallExpression =>
  ts.isCallExpression(node) && node.expression.getText() === "inject" && node.arguments.length > 0;

/** Whether a use of an import or a top-level variable needs a renderer, an injector, a server or the environment. */
function needsStandIn(
  { checker }: Checked,
  use: ts.Identifier,
  declaration: ts.Node,
  handler?: ts.Node,
): boolean {
  const from = moduleOf(declaration);
  const steps = stepsFrom(use);
  const calls = steps.filter(ts.isCallExpression);
  if (from && (isHook(use.text) || NEEDS_ITS_HOST.test(use.text) || isInjection(use.parent))) return true;
  if (from === "react" && steps[0] && ts.isPropertyAccessExpression(steps[0]) && isHook(steps[0].name.text))
    return true;
  if (handler && calls.some((call) => call.arguments.pos <= handler.pos && handler.end <= call.end))
    return true;
  if (databaseKind(checker.getTypeAtLocation(use))) return true;
  const isOwnFunction = !from && steps[0] === calls[0];
  if (isOwnFunction || (from && libraryFor(from))) return false;
  return calls.some((call) => {
    const type = checker.getTypeAtLocation(call);
    // A library on offer works without a server.
    const source = type.getSymbol()?.declarations?.[0].getSourceFile().fileName ?? "";
    const isOffered = libraryFor(/.*\/node_modules\/([^/]+)/.exec(source)?.[1] ?? "");
    return !isOffered && (ts.isAwaitExpression(call.parent) || !!type.getProperty("then"));
  });
}

/** An import of the project's settings, in the opened file or in a module that it leads to. */
function findEnvironment({ checker, file }: Checked): ts.ImportSpecifier | undefined {
  const files = new Set([file]);
  for (const { statements } of files)
    for (const { moduleSpecifier, importClause } of statements.filter(ts.isImportDeclaration)) {
      const names = importClause?.namedBindings;
      const found =
        names && ts.isNamedImports(names) && names.elements.find(({ name }) => name.text === ENVIRONMENT);
      if (found) return found;
      const next = checker.getSymbolAtLocation(moduleSpecifier)?.declarations?.find(ts.isSourceFile);
      if (next && isProjectSource(next)) files.add(next);
    }
  return undefined;
}

export interface StandIn {
  use: ts.Identifier;
  declaration?: ts.Node;
}

/** Among `nodes`. `handler` is a function that the top level hands to a router or the like. */
export function findStandIns(checked: Checked, nodes: ts.Node[], handler?: ts.Node): Map<string, StandIn> {
  const found = new Map<string, StandIn>();
  const environment = findEnvironment(checked);
  if (environment) found.set(ENVIRONMENT, { use: environment.name, declaration: environment });
  for (const use of nodes.filter(isReference)) {
    if (found.has(use.text)) continue;
    const declaration = checked.checker
      .getSymbolAtLocation(use)
      ?.declarations?.find((one) => one.getSourceFile() === checked.file);
    const isTopLevel =
      declaration &&
      (moduleOf(declaration) ||
        (ts.isVariableDeclaration(declaration) &&
          declaration.parent.parent.parent === checked.file &&
          !(declaration.initializer && ts.isObjectLiteralExpression(declaration.initializer))));
    if (
      declaration
        ? isTopLevel && needsStandIn(checked, use, declaration, handler)
        : ABSENT_GLOBALS.has(use.text)
    )
      found.set(use.text, { use, declaration });
  }
  return found;
}

/** The code for a name that works the same in every project. */
export function fixedStandIn(
  name: string,
  from: string | undefined,
  runsEffects: boolean,
): string | undefined {
  // Each token has a stand-in too, which is its sample instance.
  if (name === "inject") return "(token: any) => token";
  if (name === "takeUntilDestroyed") return "() => (source: any) => source";
  return from === "react" || from === "preact/hooks" ? firstValueHook(name, runsEffects) : undefined;
}
