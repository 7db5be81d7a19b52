// What `Make it run` needs to know of Drizzle.

export type Dialect = "sqlite" | "pg" | "mysql";

/** The SQL operator of each function that makes a condition. */
export const OPERATORS = new Map(
  Object.entries({
    eq: "=",
    ne: "!=",
    gt: ">",
    gte: ">=",
    lt: "<",
    lte: "<=",
    like: "like",
    ilike: "like",
    inArray: "in",
    notInArray: "not in",
  }),
);

export function dialectOf(text: string): Dialect {
  if (/\bsqliteTable\b/.test(text)) return "sqlite";
  if (/\bmysqlTable\b|\.(onDuplicateKeyUpdate|\$returningId)\(/.test(text)) return "mysql";
  return /\bpg(Table|Schema)\b|\b(ilike|notIlike|selectDistinctOn|arrayContains)\(|\.for\(/.test(text)
    ? "pg"
    : "sqlite";
}

/** The function and the arguments that declare a column of each kind. */
export const COLUMNS: Record<Dialect, Record<string, [name: string, settings?: string]>> = {
  sqlite: {
    string: ["text"],
    number: ["integer"],
    boolean: ["integer", '{ mode: "boolean" }'],
    date: ["integer", '{ mode: "timestamp" }'],
  },
  pg: { string: ["text"], number: ["integer"], boolean: ["boolean"], date: ["timestamp"] },
  mysql: { string: ["text"], number: ["int"], boolean: ["boolean"], date: ["timestamp"] },
};

/** The argument of a proxy driver's `drizzle` that sends nothing. */
export const SILENT_DRIVERS = {
  pg: "async () => ({ rows: [] })",
  mysql: `async (_sql, _parameters, method) => ({
  rows: method === "all" ? [] : [{ insertId: 0, affectedRows: 0 }],
})`,
};
