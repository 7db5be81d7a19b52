import ts from "typescript";
import { spanOf } from "@/lib/compiler/chains/positions";
import type { Survey } from "@/lib/compiler/project/survey";
import { HEADER } from "@/lib/compiler/samples/insertion";
import type { NameIndex, Offer } from "@/lib/model/analysis";
import { libraryFor, libraryNamed } from "@/lib/libraries/catalogue";
import type { TextEdit } from "@/lib/model/text";

const wholeImports = (specifier: string): Record<string, "default" | "namespace"> =>
  libraryNamed(specifier)?.importedAs ?? {};

function statementsFor({ isScript, freeNames }: Survey, specifier: string, names: string[]): string[] {
  const whole = names.filter((name) => Object.hasOwn(wholeImports(specifier), name));
  const named = names.filter((name) => !whole.includes(name));
  const clauses = [...whole, ...(named.length > 0 ? [`{ ${named.join(", ")} }`] : [])];
  // An `import` would make the script a module, which has no `require`.
  if (isScript && ["require", "module", "exports"].some((name) => freeNames.has(name)))
    return clauses.map((clause) => `const ${clause} = require("${specifier}");`);
  return clauses.map(
    (clause) =>
      `import ${wholeImports(specifier)[clause] === "namespace" ? "* as " : ""}${clause} from "${specifier}";`,
  );
}

/** The edits that import these names, by specifier. */
export function importEdits(survey: Survey, wanted: Map<string, string[]>): TextEdit[] {
  const imports = survey.file.statements.filter(ts.isImportDeclaration);
  const edits: TextEdit[] = [];
  const lines: string[] = [];
  for (const [specifier, names] of wanted) {
    const clause = imports.find(
      ({ moduleSpecifier }) => (moduleSpecifier as ts.StringLiteral).text === specifier,
    )?.importClause;
    const list = clause && !ts.isTypeOnlyImportDeclaration(clause) ? clause.namedBindings : undefined;
    const last = list && ts.isNamedImports(list) ? list.elements.at(-1) : undefined;
    if (last && !names.some((name) => Object.hasOwn(wholeImports(specifier), name)))
      edits.push({ start: last.end, end: last.end, text: `, ${names.join(", ")}` });
    else lines.push(...statementsFor(survey, specifier, names));
  }
  if (lines.length === 0) return edits;
  const at = imports.at(0)?.getStart(survey.file) ?? HEADER.exec(survey.file.text)?.[0].length ?? 0;
  return [...edits, { start: at, end: at, text: `${lines.join("\n")}\n${imports.length > 0 ? "" : "\n"}` }];
}

/** `result.map(…)` does not mean a library's function `result`, nor does `count = 0` its `count`. */
function isUsedAsFunction({ parent }: ts.Identifier, _: number, uses: ts.Identifier[]): boolean {
  const isCalled = ts.isCallExpression(parent) && uses.includes(parent.expression as ts.Identifier);
  return isCalled || ts.isTaggedTemplateExpression(parent);
}

function suppliedBy(index: NameIndex, specifier: string, survey: Survey, names: string[]): string[] {
  const { functions, others } = index.exports[specifier];
  return names.filter(
    (name) =>
      Object.hasOwn(wholeImports(specifier), name) ||
      others.includes(name) ||
      (functions.includes(name) && survey.freeNames.get(name)?.some(isUsedAsFunction)),
  );
}

/** Each round takes the module that supplies most of the names left. A tie goes to a library already in use. */
function chooseImports(index: NameIndex, survey: Survey, missing: string[]): Map<string, string[]> {
  const chosen = new Map<string, string[]>();
  for (let left = missing; ;) {
    const inUse = [...survey.imports, ...chosen.keys()].map(libraryFor);
    const [best] = Object.keys(index.exports)
      .map((specifier) => {
        const names = suppliedBy(index, specifier, survey, left);
        return { specifier, names, score: names.length + (inUse.includes(libraryFor(specifier)) ? 0.5 : 0) };
      })
      .sort((a, b) => b.score - a.score);
    if (!best?.names.length) return chosen;
    chosen.set(best.specifier, best.names.toSorted());
    left = left.filter((name) => !best.names.includes(name));
  }
}

export function offerImports(index: NameIndex, survey: Survey, missing: string[]): Offer | undefined {
  const chosen = chooseImports(index, survey, missing);
  const names = [...chosen.values()].flat();
  if (names.length === 0) return undefined;
  const list = (items: string[]): string => new Intl.ListFormat("en").format(items);
  const shown = names.slice(0, 4).map((name) => `\`${name}\``);
  if (names.length > shown.length) shown.push(`${names.length - shown.length} more`);
  const [verb, pronoun] = names.length === 1 ? ["is", "It"] : ["are", "They"];
  return {
    message: `${list(shown)} ${verb} not defined. ${pronoun} can be imported from ${list([...chosen.keys()])}.`,
    label: "Add import",
    edits: importEdits(survey, chosen),
    places: names.flatMap((name) => survey.freeNames.get(name) ?? []).map((use) => spanOf(use, survey.file)),
  };
}

/** Every name that can be imported and starts with this letter. */
export function importableNames(index: NameIndex, letter: string): [name: string, specifier: string][] {
  return Object.entries(index.exports).flatMap(([specifier, { functions, others }]) =>
    [...new Set([...Object.keys(wholeImports(specifier)), ...functions, ...others])]
      .filter((name) => name[0].toLowerCase() === letter.toLowerCase())
      .map((name): [string, string] => [name, specifier]),
  );
}
