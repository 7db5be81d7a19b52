// What `Make it run` needs to know of Kysely.

export const QUERY_STARTS = /^(selectFrom|insertInto|replaceInto|updateTable|deleteFrom|mergeInto)$/;

type Dialect = "Postgres" | "Mysql";

/** The dialect that a text is plainly for, unless SQLite can run it. `lacksType` is for booleans, dates and schemas. */
export function dialectOf(text: string, lacksType: boolean): Dialect | undefined {
  if (/helpers\/mysql|\.(onDuplicateKeyUpdate|ignore)\(/.test(text)) return "Mysql";
  const postgres =
    /helpers\/postgres|["'](not )?ilike["']|["'](@>|<@)["']|\.(distinctOn|forUpdate|forShare|withSchema|mergeInto|using|\w+JoinLateral)\(|\bsql\b.*`.*(::|now\(\))/;
  return lacksType || postgres.test(text) ? "Postgres" : undefined;
}

/** `bring` imports a name from Kysely. */
export const silentDialect = (dialect: Dialect, bring: (name: string) => string): string =>
  `// This driver sends nothing, so every query gives no rows.
dialect: {
  createAdapter: () => new ${bring(`${dialect}Adapter`)}(),
  createDriver: () => new ${bring("DummyDriver")}(),
  createIntrospector: (db) => new ${bring(`${dialect}Introspector`)}(db),
  createQueryCompiler: () => new ${bring(`${dialect}QueryCompiler`)}(),
}`;
