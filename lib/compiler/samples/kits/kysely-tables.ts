// Reads the tables and columns that Kysely queries name.
import ts from "typescript";
import { descendants, isInlineFunction, isInside, returnedExpressions } from "@/lib/compiler/flow/tree";
import { QUERY_STARTS } from "@/lib/libraries/kysely/sample";
import { calledName, callsAlong, fieldsOf, itemsOf, stringOf } from "./kit";
import { type Column, Table } from "./tables";

const JOINS = /^(inner|left|right|full|cross)Join$|^(from|using)$/;
const TAKES_COLUMNS =
  /^(select|returning|groupBy|orderBy|distinctOn|partitionBy|columns?|ref|count|sum|avg|min|max|coalesce)$/;

const stringsIn = (node: ts.Expression | undefined): string[] =>
  itemsOf(node).flatMap((one) => stringOf(one) ?? []);
const splitAlias = (text: string): string[] => text.trim().split(/\s+as\s+/);

/** `hasBareId` says that a join names `id` with no table, so that only one table may have it. */
export function readKyselyTables(
  checker: ts.TypeChecker,
  calls: ts.CallExpression[],
): { tables: Table[]; hasBareId: boolean } {
  const tables = new Map<string, Table>();
  const starts = calls.filter((call) => QUERY_STARTS.test(calledName(call)));
  let hasBareId = false;

  // The columns of a common table expression are those of the table that it reads.
  const views = new Map(
    calls
      .filter((call) => /^with(Recursive)?$/.test(calledName(call)) && call.arguments.length > 1)
      .map(({ arguments: [name, body] }) => [
        stringOf(name)?.replace(/\(.*/, ""),
        stringsIn(starts.find((start) => isInside(start, body))?.arguments[0]).at(0),
      ]),
  );
  const tableFor = (written: string): Table => {
    const [name] = splitAlias(views.get(written) ?? written);
    if (!tables.has(name)) tables.set(name, new Table(name));
    return tables.get(name)!;
  };
  // Inner queries come first.
  const scopes = starts
    .map((start) => {
      const links = callsAlong(start);
      const sources = links
        .filter((link) => link === start || JOINS.test(calledName(link)))
        .flatMap((link) => stringsIn(link.arguments[0]).map(splitAlias));
      return {
        node: links.at(-1)!,
        sources: new Map(sources.map(([name, alias]) => [alias ?? name, tableFor(name)])),
      };
    })
    .sort((a, b) => a.node.getWidth() - b.node.getWidth());
  const aliases = calls.flatMap((call) =>
    stringsIn(call.arguments[0]).flatMap((text) =>
      calledName(call) === "as" ? text : calledName(call) === "select" ? splitAlias(text).slice(1) : [],
    ),
  );

  function columnAt(node: ts.Node, written: string | undefined): Column | undefined {
    const [, qualifier, name] = /^(?:(.+)\.)?([^.\s]+)/.exec(splitAlias(written ?? "")[0]) ?? [];
    // A query may be continued through a variable.
    const around = [...scopes.filter((scope) => isInside(node, scope.node)), ...scopes.toReversed()];
    if (!name || name === "*") return undefined;
    if (qualifier)
      return around
        .find(({ sources }) => sources.has(qualifier))
        ?.sources.get(qualifier)
        ?.column(name);
    const sources = [...(around.at(0)?.sources.values() ?? [])];
    hasBareId ||= name === "id" && sources.length > 1;
    const owner = sources.find(({ columns }) => columns.has(name));
    const isDefinition = written !== name && written?.includes(" as ");
    return (owner ?? (aliases.includes(name) && !isDefinition ? undefined : sources.at(0)))?.column(name);
  }

  function read(call: ts.CallExpression): void {
    const name = calledName(call);
    const [first, second, third] = call.arguments;
    const column = (node: ts.Node | undefined): Column | undefined => columnAt(call, stringOf(node));
    const given = first && isInlineFunction(first) ? returnedExpressions(first) : itemsOf(first);
    if (JOINS.test(name) || /Ref$/.test(name)) {
      const [left, right] = [column(JOINS.test(name) ? second : first), column(third)];
      if (left && right) left.joins(right);
    } else if (TAKES_COLUMNS.test(name)) {
      for (const found of given.flatMap(itemsOf).flatMap((one) => column(one) ?? [])) {
        if (/^(sum|avg)$/.test(name)) found.become("number");
        found.isUnique ||=
          /^columns?$/.test(name) && /\.onConflict\(/.test(ts.findAncestor(call, ts.isStatement)!.getText());
      }
    } else if (/^(values|set|doUpdateSet|onDuplicateKeyUpdate)$/.test(name)) {
      column(first)?.meets(checker, second);
      for (const row of given) {
        const node = ts.isParenthesizedExpression(row) ? row.expression : row;
        const fields = ts.isObjectLiteralExpression(node) ? fieldsOf(node) : fieldsOfVariable(checker, node);
        for (const [key, value] of fields) {
          const found = columnAt(call, key);
          found?.meets(checker, value);
          if (found) found.isInserted ||= name === "values";
        }
      }
    } else if (name === "between") {
      column(first)?.meets(checker, second, ">=");
      column(first)?.meets(checker, third, "<=");
    } else if (third && /^([!<>=+*/-]+|(not )?(in|i?like)|is( not)?)$/.test(stringOf(second) ?? ""))
      column(first)?.meets(checker, third, stringOf(second));
  }

  const inQueries = scopes.flatMap(({ node }) => descendants(node).filter(ts.isCallExpression));
  const continued = calls.filter((call) => /^(where|orderBy|groupBy|select)$/.test(calledName(call)));
  // A name with a table in front decides whose column a bare name is.
  const isQualified = (call: ts.CallExpression): number =>
    Number(call.arguments.flatMap(stringsIn).some((text) => text.includes(".")));
  [...new Set([...inQueries, ...continued])]
    .sort((a, b) => isQualified(b) - isQualified(a) || a.end - b.end)
    .forEach(read);
  return { tables: [...tables.values()], hasBareId };
}

function fieldsOfVariable(checker: ts.TypeChecker, node: ts.Expression): [string, ts.Expression][] {
  const declaration = checker.getSymbolAtLocation(node)?.valueDeclaration;
  return declaration && ts.isVariableDeclaration(declaration)
    ? itemsOf(declaration.initializer).flatMap(fieldsOf)
    : [];
}
