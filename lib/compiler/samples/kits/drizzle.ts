// A `db` for Drizzle queries, and the tables that they use and nothing declares.
import ts from "typescript";
import { descendants } from "@/lib/compiler/flow/tree";
import { bracketed, keyText } from "@/lib/compiler/samples/code/layout";
import {
  COLUMNS,
  type Dialect,
  dialectOf,
  OPERATORS,
  SILENT_DRIVERS,
} from "@/lib/libraries/drizzle-orm/sample";
import { databaseKit, filledSqlite, missingDatabases } from "./database";
import {
  calledName,
  callsAlong,
  fieldsOf,
  itemsOf,
  type Kit,
  type KitRequest,
  nextCall,
  receiverOf,
  stringOf,
} from "./kit";
import { type Column, Table } from "./tables";

/** The argument that names a query's table, if the call starts a query. Knex names its tables with strings. */
function tableArgument(call: ts.CallExpression): ts.Identifier | undefined {
  const next = nextCall(call);
  const pair = next && receiverOf(call) ? `${calledName(call)}.${calledName(next)}` : "";
  const holder = /^select(Distinct(On)?)?\.from$/.test(pair)
    ? next
    : /^(insert\.values|update\.set|delete\.(where|returning))$/.test(pair) && call;
  const table = holder && holder.arguments.at(0);
  return table && ts.isIdentifier(table) ? table : undefined;
}

function declaredTable({ arguments: [name, columns] }: ts.CallExpression): Table {
  const table = new Table(stringOf(name) ?? "");
  for (const [key, value] of fieldsOf(columns)) {
    const column = table.column(key);
    const text = value.getText();
    const settings = ts.isCallExpression(value) ? callsAlong(value)[0].arguments : [];
    column.sqlName = stringOf(settings[0]) ?? key;
    column.kind = /["']boolean["']/.test(text)
      ? "boolean"
      : /mode: *["']timestamp/.test(text)
        ? "date"
        : /mode: *["']json/.test(text)
          ? "object"
          : /^(\w+\.)?(int|real|numeric)/.test(text)
            ? "number"
            : "string";
    column.isKey = column.kind === "number" && text.includes(".primaryKey(");
    column.isUnique = /\.(primaryKey|unique)\(/.test(text);
    const choices = new Map(settings.flatMap(fieldsOf)).get("enum");
    column.choices = itemsOf(choices).flatMap((one) => stringOf(one) ?? []);
  }
  return table;
}

function tableCode({ name, ordered }: Table, dialect: Dialect, { bring }: KitRequest): string {
  const core = (name: string): string => bring(name, `drizzle-orm/${dialect}-core`);
  const columns = ordered.map(({ name, sampleKind, isKey, isInserted, wantsNull }) => {
    const [builder, settings = ""] = COLUMNS[dialect][sampleKind];
    const isOptional = wantsNull !== undefined || (!isInserted && ordered.some((one) => one.isInserted));
    const rule = isKey && dialect === "sqlite" ? ".primaryKey()" : isOptional ? "" : ".notNull()";
    return `${keyText(name)}: ${core(builder)}(${settings})${rule}`;
  });
  return `const ${name} = ${core(`${dialect}Table`)}("${name}", ${bracketed("{", columns, "}")});`;
}

export function drizzleKit(request: KitRequest): Kit | undefined {
  const {
    checked: { file, checker },
    undeclared,
    bring,
  } = request;
  const nodes = descendants(file);
  const calls = nodes.filter(ts.isCallExpression);
  const starts = calls.filter(tableArgument);
  if (starts.length === 0) return undefined;

  const tables = new Map<string, Table>();
  for (const call of calls)
    if (/^(sqlite|pg|mysql)Table$/.test(calledName(call)) && ts.isVariableDeclaration(call.parent))
      tables.set(call.parent.name.getText(), declaredTable(call));
  const joins = starts.flatMap(callsAlong).filter((call) => /Join$/.test(calledName(call)));
  const used = [...starts.map(tableArgument), ...joins.map((call) => call.arguments.at(0))];
  const made = [...new Set(used.map((node) => node?.getText() ?? ""))]
    .filter((name) => undeclared.includes(name))
    .map((name) => new Table(name));
  for (const table of made) tables.set(table.name, table);
  if (tables.size === 0) return undefined;

  const columnIn = (table: Table | undefined, name: string): Column | undefined =>
    table && made.includes(table) && !/^(\$|_$)/.test(name) ? table.column(name) : table?.columns.get(name);
  const columnAt = (node: ts.Node | undefined): Column | undefined =>
    node && ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.expression)
      ? columnIn(tables.get(node.expression.text), node.name.text)
      : undefined;
  nodes.forEach(columnAt);
  for (const call of calls) {
    const name = calledName(call);
    const [first, second, third] = call.arguments;
    const [column, other] = [columnAt(first), columnAt(second)];
    if (column && other) column.joins(other);
    else if (column && OPERATORS.has(name)) column.meets(checker, second, OPERATORS.get(name));
    else if (column && /^is(Not)?Null$/.test(name)) column.wantsNull = name === "isNull";
    else if (column && /^(sum|avg)$/.test(name)) column.become("number");
    else if (name === "between") {
      column?.meets(checker, second, ">=");
      column?.meets(checker, third, "<=");
    } else if (name.startsWith("onConflict")) {
      const target = columnAt(new Map(fieldsOf(first)).get("target"));
      if (target) target.isUnique = true;
    } else if (name === "values" || name === "set") {
      const table = tables.get(callsAlong(call).map(tableArgument).find(Boolean)?.text ?? "");
      for (const [key, value] of itemsOf(first).flatMap(fieldsOf)) {
        const stored = columnIn(table, key);
        stored?.meets(checker, value);
        if (stored) stored.isInserted ||= name === "values";
      }
    }
  }
  for (const table of made) table.addKey();

  const roots = [...starts, ...calls.filter((call) => calledName(call) === "transaction")];
  const names = missingDatabases(
    request,
    roots.flatMap((call) => receiverOf(callsAlong(call)[0]) ?? []),
  );
  const dialect = dialectOf(file.text);
  const data = made.map((table) => tableCode(table, dialect, request));
  const declares = made.map(({ name }) => name);
  if (names.length === 0) return { data, declares };
  const [argument, before] =
    dialect === "sqlite"
      ? filledSqlite(
          request,
          [...tables.values()].filter(({ columns }) => columns.size > 0),
        )
      : [SILENT_DRIVERS[dialect], ["// This driver sends nothing, so every query gives no rows."]];
  const drizzle = bring(
    "drizzle",
    `drizzle-orm/${dialect === "sqlite" ? "better-sqlite3" : `${dialect}-proxy`}`,
  );
  const kit = databaseKit(request, names, [...data, ...before], `${drizzle}(${argument})`);
  return { ...kit, declares: [...kit.declares, ...declares] };
}
