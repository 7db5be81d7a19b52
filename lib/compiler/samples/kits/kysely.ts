// A `db` for Kysely queries.
import ts from "typescript";
import { descendants } from "@/lib/compiler/flow/tree";
import { block, bracketed, keyText } from "@/lib/compiler/samples/code/layout";
import { freshName } from "@/lib/compiler/samples/code/wrap";
import { dialectOf, QUERY_STARTS, silentDialect } from "@/lib/libraries/kysely/sample";
import { databaseKit, filledSqlite, missingDatabases } from "./database";
import { calledName, callsAlong, type Kit, type KitRequest, receiverOf } from "./kit";
import { readKyselyTables } from "./kysely-tables";
import { type Column, kindOfType, type Table } from "./tables";

/** Gives the table its declared columns and no others, so that a misspelt one still fails. */
function applyDeclared(checker: ts.TypeChecker, table: Table, declared: ts.Type): void {
  for (const name of table.columns.keys()) if (!declared.getProperty(name)) table.columns.delete(name);
  for (const symbol of declared.getProperties()) {
    const written = checker.getTypeOfSymbol(symbol).getNonNullableType();
    const selected = written.getProperty("__select__");
    const type = selected ? checker.getTypeOfSymbol(selected).getNonNullableType() : written;
    const column = table.column(symbol.name);
    column.kind = kindOfType(type) ?? column.kind;
    column.choices = (type.isUnion() ? type.types : []).flatMap((one) =>
      one.isStringLiteral() ? one.value : [],
    );
  }
  if (table.columns.has("id")) table.addKey();
}

function schemaType(name: string, tables: Table[], { bring }: KitRequest): string {
  const typeOf = ({ sampleKind, wantsNull }: Column): string =>
    `${sampleKind === "date" ? "Date" : sampleKind}${wantsNull === undefined ? "" : " | null"}`;
  const lines = tables.map(({ name, ordered }) => {
    const hasInsert = ordered.some(({ isInserted }) => isInserted);
    const fields = ordered.map((column) => {
      const isOptional = hasInsert && !column.isInserted;
      return `${keyText(column.name)}: ${isOptional ? `${bring("Generated", "kysely")}<${typeOf(column)}>` : typeOf(column)}`;
    });
    const line = `${keyText(name)}: { ${fields.join("; ")} };`;
    return line.length <= 76
      ? line
      : `${block(
          `${keyText(name)}:`,
          fields.map((field) => `${field};`),
        )};`;
  });
  return block(`interface ${name}`, lines);
}

export function kyselyKit(request: KitRequest): Kit | undefined {
  const {
    checked: { file, checker },
    survey,
    undeclared,
    bring,
  } = request;
  const nodes = descendants(file);
  const calls = nodes.filter(ts.isCallExpression);
  if (!calls.some((call) => QUERY_STARTS.test(calledName(call))) || /\bnew Kysely\d*\b/.test(file.text))
    return undefined;
  const roots = calls
    .filter(
      (call) => QUERY_STARTS.test(calledName(call)) || /^(transaction|connection)$/.test(calledName(call)),
    )
    .flatMap((call) => receiverOf(callsAlong(call)[0]) ?? []);
  const names = missingDatabases(request, roots);
  if (names.length === 0) return undefined;

  const annotations = nodes
    .filter(ts.isTypeReferenceNode)
    .filter(({ typeName }) => /^(Kysely|Transaction)$/.test(typeName.getText()));
  const written = annotations.at(0)?.typeArguments?.[0];
  const { tables: named, hasBareId } = readKyselyTables(checker, calls);
  // With no annotation, a type that has all the tables is taken to be the schema.
  const declaration = file.statements
    .filter((node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
    .find(
      (node) =>
        named.length > 0 && named.every(({ name }) => checker.getTypeAtLocation(node).getProperty(name)),
    );
  const schemaNode = written ?? declaration?.name;
  const schema = schemaNode && checker.getTypeAtLocation(schemaNode);
  const isDeclared = !!schema && schema.getProperties().length > 0;
  const tables = named.filter((table) => {
    const symbol = isDeclared && schema.getProperty(table.name);
    if (symbol) applyDeclared(checker, table, checker.getTypeOfSymbol(symbol));
    if (table.columns.size === 0 || (!symbol && !hasBareId)) table.addKey();
    return !isDeclared || symbol;
  });

  const schemaName = schemaNode?.getText() ?? freshName(file, "Tables");
  const writesSchema = survey.language !== "js" && (!schemaNode || undeclared.includes(schemaName));
  const lacksType = tables.some(
    ({ name, ordered }) =>
      name.includes(".") || ordered.some(({ kind }) => kind === "boolean" || kind === "date"),
  );
  const dialect = dialectOf(file.text, lacksType);
  const kysely = (name: string): string => bring(name, "kysely");
  const [database, filling] = dialect ? ["", []] : filledSqlite(request, tables);
  const setting = dialect
    ? silentDialect(dialect, kysely)
    : `dialect: new ${kysely("SqliteDialect")}({ ${database === "database" ? "" : "database: "}${database} })`;
  const kit = databaseKit(
    request,
    names,
    [...(writesSchema ? [schemaType(schemaName, tables, request)] : []), ...filling],
    `new ${kysely("Kysely")}${survey.language === "js" ? "" : `<${schemaName}>`}(${bracketed("{", [setting], "}")})`,
  );
  const isTransaction = (name: string): boolean =>
    annotations.some(
      ({ typeName, parent }) =>
        typeName.getText() === "Transaction" && (parent as ts.NamedDeclaration).name?.getText() === name,
    );
  return {
    ...kit,
    declares: [...kit.declares, ...(writesSchema ? [schemaName] : [])],
    ready: kit.ready.map(([name, code]) => [
      name,
      isTransaction(name) ? `await ${code}.startTransaction().execute()` : code,
    ]),
  };
}
