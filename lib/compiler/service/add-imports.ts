import ts from "typescript";
import { spanOf } from "@/lib/compiler/chains/positions";
import type { Survey } from "@/lib/compiler/project/survey";
import { HEADER } from "@/lib/compiler/samples/code/insertion";
import type { NameIndex, Offer } from "@/lib/model/analysis";
import { libraryFor } from "@/lib/libraries/catalogue";
import type { TextEdit } from "@/lib/model/text";
import { type Candidate, wholeImports } from "./import-candidates";
import { FIT } from "./import-trials";

function statementsFor({ isScript }: Survey, specifier: string, names: string[]): string[] {
  const whole = names.filter((name) => Object.hasOwn(wholeImports(specifier), name));
  const named = names.filter((name) => !whole.includes(name));
  const clauses = [...whole, ...(named.length > 0 ? [`{ ${named.join(", ")} }`] : [])];
  // An `import` would make the script a module, which is strict and has no `require`.
  if (isScript) return clauses.map((clause) => `const ${clause} = require("${specifier}");`);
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
  // `"use strict"` counts only as the first statement.
  const [first, second] = survey.file.statements;
  const isStrict = second && ts.isExpressionStatement(first) && ts.isStringLiteral(first.expression);
  const next = imports.at(0) ?? (isStrict ? second : undefined);
  const at = next?.getStart(survey.file) ?? HEADER.exec(survey.file.text)?.[0].length ?? 0;
  return [...edits, { start: at, end: at, text: `${lines.join("\n")}\n${imports.length > 0 ? "" : "\n"}` }];
}

type Misfits = (candidate: Candidate) => Map<string, number>;

/**
 * Each round takes the module that best fits the names left. A near tie goes to a module or library already in use.
 * A name that fits badly comes only from a library that is in use, or that has another name that fits well.
 */
function chooseImports(survey: Survey, candidates: Candidate[], misfits: Misfits): Map<string, string[]> {
  const chosen = new Map<string, string[]>();
  for (;;) {
    const inUse = [...survey.imports, ...chosen.keys()];
    const taken = [...chosen.values()].flat();
    let best: { specifier: string; names: string[]; score: number } | undefined;
    for (const candidate of candidates) {
      const { specifier } = candidate;
      const left = candidate.names.filter((name) => !taken.includes(name));
      const isKnown = inUse.map(libraryFor).includes(libraryFor(specifier));
      const bonus = inUse.includes(specifier) ? 0.5 : isKnown ? 0.4 : 0;
      // A trial is a whole check, so a module that cannot win gets none.
      if (left.length === 0 || left.length + bonus <= (best?.score ?? 0)) continue;
      const found = misfits(candidate);
      const fitOf = (name: string): number => found.get(name) ?? FIT.good;
      const names = left.filter((name) => fitOf(name) > FIT.impossible);
      const score = names.reduce((sum, name) => sum + fitOf(name), bonus);
      if (names.some((name) => isKnown || fitOf(name) === FIT.good) && score > (best?.score ?? 0))
        best = { specifier, names, score };
    }
    if (!best) return chosen;
    chosen.set(best.specifier, best.names.toSorted());
  }
}

export function offerImports(survey: Survey, candidates: Candidate[], misfits: Misfits): Offer | undefined {
  const chosen = chooseImports(survey, candidates, misfits);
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
