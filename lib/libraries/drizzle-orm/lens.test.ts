import { expect, test } from "vitest";
import { printedByNode } from "@/lib/node/testing/plain-node";
import {
  expectShownAsAnswered,
  generateChains,
  printedUntraced,
  watchChains,
} from "@/lib/libraries/testing/watch-chains";

const SET_UP = `import { count, eq, gt, sql } from "drizzle-orm";
import * as P from "drizzle-orm/pg-core";
const db = new P.PgDatabase(new P.PgDialect({ casing: "snake_case" }));
const pets = P.pgTable("pets", { id: P.integer().primaryKey().default(3), bornAt: P.timestamp() });
`;

test("each builder shows its SQL so far", async () => {
  const { texts } = await watchChains(`${SET_UP}
    import * as M from "drizzle-orm/mysql-core";
    const mother = P.alias(pets, "mother");
    db.selectDistinct({ id: pets.id }).from(pets).leftJoin(mother, eq(mother.id, pets.id));
    const old = db.select({ n: count().as("n") }).from(pets).where(gt(pets.id, sql.placeholder("least"))).as("old");
    db.select({ born: mother.bornAt }).from(pets).crossJoin(mother);
    db.select().from(old).limit(2);
    db.insert(pets).values({ bornAt: new Date(0) }).onConflictDoNothing();
    db.update(pets).set({ id: 1 }).returning({ id: pets.id });
    db.delete(pets).where(eq(pets.id, 2));
    sql\`lower(\${"A"})\`.mapWith(String).as("low");
    P.uniqueIndex("by_id").on(sql\`id\`).where(sql\`id > 1\`);
    const cars = M.mysqlTable("cars", { id: M.int() });
    new M.QueryBuilder().select().from(cars).limit(1);`);
  for (const text of [
    "Drizzle for PostgreSQL",
    "integer primary key not null default 3",
    'select distinct "id"',
    'select distinct "pets"."id" from "pets" left join "pets" "mother" on "mother"."id" = "pets"."id"',
    `select "n" from (select count(*) as "n" from "pets" where "pets"."id" > $1) "old" limit $2 -- [ <placeholder 'least'>, 2 ]`,
    'select "born_at" from "pets"',
    'select "mother"."born_at" from "pets" cross join "pets" "mother"',
    'insert into "pets"',
    `insert into "pets" ("id", "born_at") values (default, $1) on conflict do nothing -- [ '1970-01-01T00:00:00.000Z' ]`,
    'update "pets" set "id" = $1 returning "id" -- [ 1 ]',
    'delete from "pets" where "pets"."id" = $1 -- [ 2 ]',
    `lower($1) as "low" -- [ 'A' ]`,
    'unique index "by_id" on (id) where id > 1',
    "select `id` from `cars` limit ? -- [ 1 ]",
  ])
    expect(texts).toContain(text);
});

test("where changes its builder, even with no SQL to show, and toSQL does not", async () => {
  const { steps } = await watchChains(`${SET_UP}
    db.select().from(pets).where(gt(pets.id, 1)).where({ getSQL: () => sql\`true\` }).where(sql\`\${{ getSQL: () => sql\`1\` }}\`).toSQL();`);
  const from = steps.findIndex(({ text }) => text.includes("where"));
  expect(steps.slice(from, from + 4).map(({ verdict }) => verdict)).toEqual([
    "changed",
    "changed",
    "changed",
    "unchanged",
  ]);
});

test("looking runs no default, encoder, wrapper, getter, trap or dialect", async () => {
  const source = `${SET_UP}
    const spy = (name, value) => (console.log(name), value);
    let next = 0;
    const money = P.customType({ dataType: () => spy("type", "money"), toDriver: (value) => spy("toDriver", value) });
    const t = P.pgTable("t", {
      id: P.integer().$defaultFn(() => ++next).notNull(), at: P.integer().$onUpdateFn(() => ++next),
      price: money().notNull().unique(), data: P.jsonb(), prices: money().array() });
    console.log(db.insert(t).values({ price: 5 }).returning({ id: t.id }).toSQL().params);
    db.update(t).set({ data: { toJSON: () => spy("toJSON", 1) }, prices: [1] }).where(eq(t.data, { get a() { return spy("getter"); } })).toSQL();
    class Wrapper { getSQL() { return spy("getSQL", sql\`1\`); } }
    db.select().from(t).where(sql\`\${new Wrapper()}\`).toSQL();
    db.select().from(t).where(sql\`\${new Proxy({}, { get: () => spy("trap") })}\`).toSQL();
    sql\`\${{ toString: () => spy("toString", "") }}\`.inlineParams().as("a");
    class Dialect extends P.PgDialect { escapeName(name) { return spy("dialect", name); } }
    new P.PgDatabase(new Dialect()).select().from(pets).toSQL();
    P.PgInteger.prototype.mapToDriverValue = (value) => spy("patched", value);
    db.delete(pets).where(eq(pets.id, 1)).toSQL();
    console.log(next);`;
  const { texts, output } = await watchChains(source);
  expect(output).toBe(printedByNode(source));
  expect(texts).toContain(
    'insert into "t" ("id", "at", "price", "data", "prices") values ($1, $2, $3, default, default) -- [ <$defaultFn>, <$onUpdateFn>, <encoded 5> ]',
  );
  expect(texts).toContain("SQL not shown: building it would run your code");
});

test("queries give real rows on SQLite", async () => {
  const source = `import { eq, relations, sql } from "drizzle-orm";
    import { drizzle } from "drizzle-orm/better-sqlite3";
    import { blob, integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
    const users = sqliteTable("users", { id: integer().primaryKey(), on: integer({ mode: "boolean" }), tags: blob({ mode: "json" }) });
    const posts = sqliteTable("posts", { userId: integer(), title: text() });
    const schema = { users, posts, a: relations(users, ({ many }) => ({ posts: many(posts) })),
      b: relations(posts, ({ one }) => ({ user: one(users, { fields: [posts.userId], references: [users.id] }) })) };
    let logged = 0;
    const db = drizzle({ schema, logger: { logQuery: () => logged++ } });
    db.$client.exec('create table users (id integer primary key, "on", tags); create table posts (userId integer, title)');
    console.log(await db.insert(users).values({ on: true, tags: ["a"] }).returning());
    db.transaction((tx) => {
      tx.insert(posts).values({ userId: 1, title: "kept" }).run();
      try { tx.transaction((inner) => { inner.delete(posts).run(); inner.rollback(); }); } catch {}
    });
    console.log(await db.query.users.findFirst({ columns: { id: true }, with: { posts: { columns: { title: true } } } }));
    console.log(db.query.posts.findMany({ where: (post) => (console.log("where"), eq(post.userId, 1)) }).sync());
    console.log(db.select({ id: users.id }).from(users).where(eq(users.id, sql.placeholder("id"))).prepare().get({ id: 1 }));
    console.log(await db.$count(posts).then(String), logged);`;
  const { output, texts } = await watchChains(source);
  expect(output.split("\n")).toEqual([
    "[ { id: 1, on: true, tags: [ 'a' ] } ]",
    "{ id: 1, posts: [ { title: 'kept' } ] }",
    "where",
    "[ { userId: 1, title: 'kept' } ]",
    "{ id: 1 }",
    "1 9",
  ]);
  expect(output).toBe(await printedUntraced(source));
  expect(texts).toContain(
    `select "id" from "users" where "users"."id" = ? -- [ <placeholder 'id'> ] (prepared)`,
  );
  expect(texts).toContain('select count(*) from "posts"');
  expect(texts.join()).toContain("json_group_array");
});

test.each([
  ["pg", "Pg", "snake_case"],
  ["mysql", "MySql", "snake_case"],
  ["sqlite", "SQLiteSync", "camelCase"],
])("%s: queries and fragments read as Drizzle builds them, in its casing", async (core, name, casing) => {
  const setUp = `import { desc, eq, gt, sql } from "drizzle-orm";
    import * as C from "drizzle-orm/${core}-core";
    const int = C.${core === "mysql" ? "int" : "integer"};
    const t = C.${core}Table("t", { petId: int(), born_in: int(), named: int("ownName") });
    const dialect = new C.${name}Dialect({ casing: "${casing}" });
    const db = new C.QueryBuilder(dialect);
    function answer(query) {
      if (query.columnType) return dialect.escapeName(dialect.casing.getColumnCasing(query)) + " " + query.getSQLType();
      const { sql: text, params } = dialect.sqlToQuery(query._?.alias ? sql\`\${query}\` : query.getSQL());
      return text + (params.length ? " -- [ " + params.join(", ") + " ]" : "");
    }`;
  const links = [
    "where(gt(t.petId, 1))",
    "orderBy(desc(t.born_in))",
    "groupBy(t.named)",
    "limit(2)",
    "offset(3)",
  ];
  const queries = generateChains(
    ["db.select().from(t)", "db.selectDistinct({ a: t.petId }).from(t)"],
    links,
    { count: 12 },
  );
  await expectShownAsAnswered(setUp, [
    ...queries.flatMap((query) => [query, `${query}.as("s")`]),
    ...["t.petId", "t.born_in", "t.named"].flatMap((column) => [column, `eq(${column}, 1)`]),
  ]);
});
