import * as drizzle from "drizzle-orm";
import type { CreateLenses } from "@/lib/sandbox/values/lens-kit";
import type { LensView } from "@/lib/sandbox/values/lenses";
import { type Dialect, loadClasses } from "./classes";
import { type ColumnBuilder, columnBuilderText, columnText } from "./columns";
import { createCopier, pendingText } from "./copy";
import { dialectsInUse } from "./dialects";
import { lensByPrototype } from "@/lib/libraries/shared/lens-by-prototype";
import type { InertCopier } from "@/lib/libraries/shared/sql-inert-copy";
import { excuseFor, sqlText, UNKNOWN_DIALECT } from "@/lib/libraries/shared/sql-text";

const { sql } = drizzle;
const { orderSelectedFields } = drizzle as unknown as { orderSelectedFields(fields: object): unknown };

/** The members of Drizzle's objects that are read here. Each kind has some of them. */
interface Entity extends drizzle.SQLWrapper {
  dialect: Dialect;
  table: drizzle.Table;
  fields?: object;
  withList?: unknown;
  distinct?: boolean | { on: unknown[] };
  config: { joins?: unknown[] };
  shouldIgnore?: boolean;
  sql: drizzle.SQL;
  fieldAlias: string;
  _: { sql: drizzle.SQL; alias: string };
}

interface Named {
  name: string;
  keyAsName?: boolean;
}

interface Index {
  name?: string;
  unique?: boolean;
  columns?: Named[];
  where?: drizzle.SQL;
}

const withClause = ({ dialect, withList }: Entity): drizzle.SQL | undefined => dialect.buildWithCTE(withList);

function selectSoFar(builder: Entity): drizzle.SQL {
  const { dialect, fields, distinct } = builder;
  const on = typeof distinct === "object" ? sql` on ${distinct.on}` : undefined;
  const selection = fields
    ? dialect.buildSelection(orderSelectedFields(fields), { isSingleTable: true })
    : sql`*`;
  return sql`${withClause(builder)}select${sql` distinct`.if(distinct)}${on} ${selection}`;
}

/** Drizzle refuses a selected column whose table is not in `joins`, but a later link usually joins it. */
function selectBeforeItsJoins(builder: Entity): drizzle.SQL {
  builder.config.joins = Object.assign(builder.config.joins ?? [], { some: () => true });
  return builder.getSQL();
}

/** By Drizzle's name for a class, without its dialect: the SQL of an inert copy. */
const SQL_OF: [kind: RegExp, sqlOf: (copy: Entity) => drizzle.SQL][] = [
  [/^SelectBuilder$/, selectSoFar],
  [
    /^InsertBuilder$/,
    (copy) => sql`${withClause(copy)}insert${sql` ignore`.if(copy.shouldIgnore)} into ${copy.table}`,
  ],
  [/^UpdateBuilder$/, (copy) => sql`${withClause(copy)}update ${copy.table}`],
  [/^SelectQueryBuilder$/, selectBeforeItsJoins],
  [/^(Insert|Update|Delete|(Async)?RelationalQuery|RefreshMaterializedView)$/, (copy) => copy.getSQL()],
  [/^CountBuilder/, (copy) => copy.sql],
  [/^SQL\.Aliased$/, (copy) => sql`${copy.sql} as ${sql.identifier(copy.fieldAlias)}`],
  [/^WithSubquery$/, ({ _ }) => sql`${sql.identifier(_.alias)} as (${_.sql})`],
  [/^(SQL|Subquery|Name|Param|Placeholder)$/, (copy) => sql`${copy}`],
  [/^View$/, (copy) => sql`view ${copy}`],
];

const DIALECTS = { Pg: "PostgreSQL", MySql: "MySQL", SQLite: "SQLite" };
const DIALECT_PREFIX = /^(?:Base)?(Pg|MySql|SQLite)/;

export const createLenses: CreateLenses = async (kit, modules) => {
  const { field } = kit;
  const classes = await loadClasses(modules);
  // The lens's own dialect is not one of the program's.
  dialectsInUse.length = 0;

  /** The program's dialect, if all that it has made are of one class and one casing. */
  function soleDialect(): Dialect | undefined {
    const casingOf = (dialect: object): unknown => field(field(dialect, "casing"), "convert");
    const [first] = dialectsInUse;
    const isLikeFirst = (dialect: object): boolean =>
      Object.getPrototypeOf(dialect) === Object.getPrototypeOf(first) &&
      casingOf(dialect) === casingOf(first);
    return dialectsInUse.every(isLikeFirst) ? (first as Dialect | undefined) : undefined;
  }

  /** A column that is named after its key gets its name from the database's `casing`. */
  const nameOf = ({ name, keyAsName }: Named, copier: InertCopier): string | undefined =>
    keyAsName ? copier.copy(soleDialect())?.casing.convert(name) : name;

  function queryText(query: drizzle.SQL, copier: InertCopier, dialect?: Dialect): string {
    const known = dialect ?? copier.copy(soleDialect());
    const isGuess = !known && (dialectsInUse.length > 0 || !classes.hasOneCore);
    const built = (known ?? copier.copy(classes.fragmentDialect)).sqlToQuery(query);
    return (
      sqlText(
        kit,
        built.sql,
        built.params,
        isGuess ? [UNKNOWN_DIALECT] : [],
        (value) => pendingText(kit, value, copier) ?? kit.show(copier.originalOf(value)),
      ) || "empty SQL"
    );
  }

  const ids = new Map<unknown, number>();
  /** With no SQL to compare, a builder has changed when one of its clauses is another, or longer. */
  function clausesOf(builder: object): string {
    const config = field(builder, "config");
    if (typeof config !== "object" || !config || kit.proxyParts(config)) return "";
    const idOf = (value: unknown): unknown => ids.get(value) ?? ids.set(value, ids.size).get(value);
    return Object.keys(config)
      .map((key) => `${idOf(field(config, key))}:${idOf(field(field(config, key), "length"))}`)
      .join();
  }

  const onCopy =
    <Copy>(textOf: (copy: Copy, copier: InertCopier) => string) =>
    (object: object): LensView => {
      try {
        const copier = createCopier(kit, classes);
        return { text: textOf(copier.copy(object) as Copy, copier) };
      } catch (error) {
        return { text: excuseFor(error), state: clausesOf(object) };
      }
    };

  const showIn = (copier: InertCopier) => (value: unknown) => kit.show(copier.originalOf(value));

  function tableText(table: unknown): string {
    const name = ["Schema", "Name"]
      .map((key) => field(table, Symbol.for(`drizzle:${key}`)))
      .filter((part) => typeof part === "string");
    const columns = Object.keys(field(table, Symbol.for("drizzle:Columns")) as object);
    return `table "${name.join('"."')}" { ${columns.join(", ")} }`;
  }

  function preparedText(prepared: object): string {
    const query = field(prepared, "query");
    return sqlText(
      kit,
      field(query, "sql") as string,
      field(query, "params") as unknown[],
      ["prepared"],
      (value) => pendingText(kit, value) ?? kit.show(value),
    );
  }

  function indexText(builder: { config?: Index } & Index, copier: InertCopier): string {
    const { name, unique, columns, where } = builder.config ?? builder;
    const names = columns?.map((column) =>
      typeof column.name === "string" ? sql.identifier(nameOf(column, copier) ?? column.name) : column,
    );
    return queryText(
      sql`${sql`unique `.if(unique)}index${name ? sql` ${sql.identifier(name)}` : undefined}${sql` on ${names}`.if(names)}${sql` where ${where}`.if(where)}`,
      copier,
    );
  }

  function viewFor(kinds: string[]): ((object: object) => LensView) | undefined {
    const names = kinds.map((kind) => kind.replace(DIALECT_PREFIX, ""));
    const is = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
    const dialect = DIALECTS[DIALECT_PREFIX.exec(kinds[kinds.length - 1])?.[1] as keyof typeof DIALECTS];

    const [, sqlOf] = SQL_OF.find(([kind]) => is(kind)) ?? [];
    if (sqlOf) return onCopy<Entity>((copy, copier) => queryText(sqlOf(copy), copier, copy.dialect));
    if (is(/^Column$/))
      return onCopy<drizzle.Column>((copy, copier) => columnText(copy, nameOf(copy, copier), showIn(copier)));
    if (is(/^ColumnBuilder$/))
      return onCopy<ColumnBuilder>((copy, copier) => columnBuilderText(copy, showIn(copier)));
    if (is(/^IndexBuilder(On)?$/)) return onCopy(indexText);
    if (is(/^Table$/)) return (table) => ({ text: tableText(table) });
    if (is(/RelationalQueryBuilder$/))
      return (builder) => ({ text: `queries on ${tableText(field(builder, "table"))}` });
    if (is(/^Relations$/))
      return (relations) => ({ text: `relations of ${tableText(field(relations, "table"))}` });
    if (is(/^PreparedQuery$/)) return (prepared) => ({ text: preparedText(prepared) });
    if (is(/^Transaction$/)) return () => ({ text: `Drizzle transaction for ${dialect}` });
    if (is(/^Database$/)) return () => ({ text: `Drizzle for ${dialect}` });
    if (is(/^QueryBuilder$/)) return () => ({ text: `Drizzle query builder for ${dialect}` });
    if (is(/^Dialect$/)) return () => ({ text: `Drizzle dialect for ${dialect}` });
    return undefined;
  }

  return [lensByPrototype([...classes.kinds].map(([prototype, kinds]) => [prototype, viewFor(kinds)]))];
};
