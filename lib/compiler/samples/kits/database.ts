// Where a sample database goes.
import ts from "typescript";
import { unsuppliedAmbients } from "@/lib/compiler/samples/code/ambients";
import { Reach } from "@/lib/compiler/samples/code/reach";
import { freshName } from "@/lib/compiler/samples/code/wrap";
import type { Kit, KitRequest } from "./kit";
import { type Table, tablesSql } from "./tables";

/** Of the expressions that queries start from, such as `db` and `this.db`, the names of those that have no value. */
export function missingDatabases(
  { checked: { file, checker }, undeclared }: KitRequest,
  roots: ts.Expression[],
): string[] {
  const missing = [...undeclared, ...unsuppliedAmbients(file).map(({ name }) => name.text)];
  const reach = new Reach(file);
  const names = roots.flatMap((root) => {
    const name = ts.isPropertyAccessExpression(root) ? root.name : root;
    if (!ts.isMemberName(name)) return [];
    let start = root;
    while (ts.isPropertyAccessExpression(start)) start = start.expression;
    if (missing.includes(start.getText())) return name.text;
    const holder = reach.unreachedAround(root)?.node;
    const declaration = checker.getSymbolAtLocation(start)?.valueDeclaration;
    const isGiven =
      start.kind === ts.SyntaxKind.ThisKeyword ||
      ts.findAncestor(declaration, ts.isParameter)?.parent === holder;
    return holder && isGiven ? name.text : [];
  });
  return [...new Set(names)];
}

/** Declares the database once, and gives it to each of `names`. `value` is the code that makes it. */
export function databaseKit(
  { survey, undeclared }: KitRequest,
  names: string[],
  before: string[],
  value: string,
): Required<Pick<Kit, "data" | "declares" | "ready">> {
  const declares = names.filter((name) => undeclared.includes(name));
  const [first = freshName(survey.file, "sampleDb"), ...others] = declares;
  return {
    data: [...before, `const ${first} = ${value};`, ...others.map((name) => `const ${name} = ${first};`)],
    declares,
    ready: names.map((name) => [name, first]),
  };
}

/** The statements that fill an in-memory SQLite database, and its variable. */
export function filledSqlite(
  { survey, bring }: KitRequest,
  tables: Table[],
): [name: string, statements: string[]] {
  const name = freshName(survey.file, "database");
  const SQLite = bring("default", "better-sqlite3", "SQLite");
  return [name, [`const ${name} = new ${SQLite}(":memory:");`, `${name}.exec(${tablesSql(tables)});`]];
}
