// Drizzle's own classes and functions, noted before the reader's code runs.
import * as drizzle from "drizzle-orm";
import * as casing from "drizzle-orm/casing";
import * as selectionProxy from "drizzle-orm/selection-proxy";
import { chainOf, OTHER_BUILT_INS, watchMethods } from "@/lib/libraries/shared/sql-inert-copy";

export interface Dialect {
  casing: { convert(key: string): string };
  sqlToQuery(sql: drizzle.SQL): { sql: string; params: unknown[] };
  buildWithCTE(queries: unknown): drizzle.SQL | undefined;
  buildSelection(fields: unknown, options: { isSingleTable: boolean }): drizzle.SQL;
}

interface Core {
  modules: object[];
  createDialect(): unknown;
  /** Columns that keep their encoder on the object, where it looks like one of the reader's. */
  columns: object[];
}

const CORES: Record<string, () => Promise<Core>> = {
  async "pg-core"() {
    const core = await import("drizzle-orm/pg-core");
    return {
      modules: [
        core,
        await import("drizzle-orm/pg-core/query-builders/query"),
        await import("drizzle-orm/pg-core/query-builders/count"),
      ],
      createDialect: () => new core.PgDialect(),
      columns: [core.pgTable("t", { at: core.timestamp() }).at],
    };
  },
  async "mysql-core"() {
    const core = await import("drizzle-orm/mysql-core");
    return {
      modules: [
        core,
        await import("drizzle-orm/mysql-core/query-builders/query"),
        await import("drizzle-orm/mysql-core/query-builders/count"),
      ],
      createDialect: () => new core.MySqlDialect(),
      columns: [],
    };
  },
  async "sqlite-core"() {
    const core = await import("drizzle-orm/sqlite-core");
    return {
      modules: [
        core,
        await import("drizzle-orm/sqlite-core/query-builders/query"),
        await import("drizzle-orm/sqlite-core/query-builders/count"),
      ],
      createDialect: () => new core.SQLiteSyncDialect(),
      columns: [],
    };
  },
};

export interface DrizzleClasses {
  /** By prototype: Drizzle's names for the class and those above it. */
  kinds: Map<unknown, string[]>;
  isIntact(prototype: object): boolean;
  /** Covers the classes of the objects that Drizzle makes while it builds SQL. */
  isCoreIntact(): boolean;
  libraryFunction(found: unknown): unknown;
  /** For a fragment whose database is not known: that of the program's only core, or else SQLite's. */
  fragmentDialect: Dialect;
  hasOneCore: boolean;
}

const sourceOf = Function.prototype.call.bind(Function.prototype.toString) as (found: unknown) => string;

export async function loadClasses(imported: Record<string, object | undefined>): Promise<DrizzleClasses> {
  const driver = imported["drizzle-orm/better-sqlite3"];
  const names = Object.keys(CORES).filter(
    (name) => imported[`drizzle-orm/${name}`] ?? (driver && name === "sqlite-core"),
  );
  if (names.length !== 1 && !names.includes("sqlite-core")) names.push("sqlite-core");
  const cores = await Promise.all(names.map((name) => CORES[name]()));

  const { SQL, Param, StringChunk, Name, Subquery, TableAliasProxyHandler, ColumnAliasProxyHandler } =
    drizzle;
  const kinds = new Map<unknown, string[]>();
  const watches = new Map<object, () => boolean>();
  const modules = [
    drizzle,
    casing,
    selectionProxy,
    SQL,
    driver ?? {},
    ...cores.flatMap((core) => core.modules),
  ];
  for (const exported of modules.flatMap((module) => Object.values(module))) {
    if (typeof exported !== "function" || !(drizzle.entityKind in exported)) continue;
    const chain = chainOf(exported.prototype);
    kinds.set(
      exported.prototype,
      chain.flatMap(({ constructor }) => Reflect.get(constructor, drizzle.entityKind) ?? []),
    );
    const sizes = (): string => chain.map((prototype) => Reflect.ownKeys(prototype).length).join();
    const [hasSameMethods, sizesAtFirst] = [watchMethods(chain), sizes()];
    // A method that is added can hide one that is inherited.
    watches.set(exported.prototype, () => hasSameMethods() && sizes() === sizesAtFirst);
  }

  const functions = new Set<unknown>([
    casing.toSnakeCase,
    casing.toCamelCase,
    Reflect.get(new casing.CasingCache(), "convert"),
    drizzle.noopEncoder.mapToDriverValue,
    String,
  ]);
  const encoders = new Map(
    cores
      .flatMap(({ columns }) => columns)
      .map((column) => Reflect.get(column, "mapToDriverValue"))
      .map((encode) => [sourceOf(encode), encode]),
  );
  const made = [
    SQL,
    SQL.Aliased,
    Param,
    StringChunk,
    Name,
    Subquery,
    TableAliasProxyHandler,
    ColumnAliasProxyHandler,
  ];
  return {
    kinds,
    isIntact: (prototype) => watches.get(prototype)?.() ?? false,
    isCoreIntact: watchMethods([
      ...made.map(({ prototype }) => prototype),
      drizzle.sql,
      drizzle.noopEncoder,
      ...OTHER_BUILT_INS,
    ]),
    libraryFunction: (found) => (functions.has(found) ? found : encoders.get(sourceOf(found))),
    fragmentDialect: cores[cores.length - 1].createDialect() as Dialect,
    hasOneCore: cores.length === 1,
  };
}
