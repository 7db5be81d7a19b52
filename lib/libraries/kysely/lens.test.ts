import { expect, test } from "vitest";
import { printedByNode } from "@/lib/node/testing/plain-node";
import {
  expectShownAsAnswered,
  generateChains,
  printedUntraced,
  watchChains,
} from "@/lib/libraries/testing/watch-chains";

const SET_UP = `import * as K from "kysely";
const { sql } = K;
const open = (compiler, plugins = []) => new K.Kysely({ plugins, log: () => console.log("logged"), dialect: {
  createAdapter: () => new K.PostgresAdapter(), createDriver: () => new K.DummyDriver(), createQueryCompiler: () => compiler } });
const db = open(new K.PostgresQueryCompiler());
`;

test("each builder shows its SQL so far", async () => {
  const { texts, mutations } = await watchChains(`${SET_UP}
    db.selectFrom("a").innerJoin("b", (join) => join.onRef("a.x", "=", "b.x").on("b.y", ">", 1)).selectAll().as("c");
    db.insertInto("a").values({ x: "s" }).onConflict((conflict) => conflict.column("x").doNothing()).compile();
    db.updateTable("a").set({ x: null }).where((eb) => eb("x", "=", 1).or("x", "=", 2));
    db.with("w", (creator) => creator.selectFrom("a").select("x")).deleteFrom("w").returningAll();
    db.mergeInto("a").using("b", "a.x", "b.x").whenMatched().thenDelete();
    db.schema.createTable("a").addColumn("x", "integer", (column) => column.notNull().unique());
    db.schema.alterTable("a").addForeignKeyConstraint("f", ["x"], "b", ["x"]).onDelete("cascade");
    db.fn.countAll().over((over) => over.partitionBy("x"));
    sql\`lower(\${"A"})\`.$castTo().as("low");
    db.withSchema("s").withPlugin(new K.CamelCasePlugin()).selectFrom("myTable").selectAll();
    open(new K.MysqlQueryCompiler()).selectFrom("a").select("x").limit(1);
    db.selectFrom("a").where((eb) => eb.exists(eb.selectFrom("b").selectAll()));
    await db.transaction().setIsolationLevel("serializable").execute((trx) => trx.selectFrom("t").selectAll().execute());`);
  for (const text of [
    "Kysely for PostgreSQL",
    'inner join "b" on "a"."x" = "b"."x" and "b"."y" > $1 -- [ 1 ]',
    '(select * from "a" inner join "b" on "a"."x" = "b"."x" and "b"."y" > $1) as "c" -- [ 1 ]',
    'on conflict ("x") do nothing',
    'over(partition by "x")',
    "Kysely's SQL functions",
    `insert into "a" ("x") values ($1) on conflict ("x") do nothing -- [ 's' ]`,
    '("x" = $1 or "x" = $2) -- [ 1, 2 ]',
    'with "w" as (select "x" from "a")',
    'with "w" as (select "x" from "a") delete from "w" returning *',
    'merge into "a" using "b" on "a"."x" = "b"."x" when matched then delete',
    '"x" integer not null unique',
    'alter table "a" add constraint "f" foreign key ("x") references "b" ("x") on delete cascade',
    `lower($1) as "low" -- [ 'A' ]`,
    'select * from "s"."my_table"',
    "select `x` from `a` limit ? -- [ 1 ]",
    `select * from "b" -- (before the outer query's plugins, dialect not known)`,
    "Kysely transaction, not begun, serializable",
  ])
    expect(texts).toContain(text);
  expect(texts.join()).not.toMatch(/queryId|#props|#node/);
  expect(mutations).toEqual([]);
});

test("looking runs no plugin, compiler, getter, trap or toString", async () => {
  const source = `${SET_UP}
    const spy = (name, value) => (console.log(name), value);
    const plugin = { transformQuery: ({ node }) => spy("plugin", node), transformResult: async ({ result }) => result };
    class Compiler extends K.SqliteQueryCompiler { visitTable(node) { spy("compiler"); super.visitTable(node); } }
    class Snake extends K.CamelCasePlugin { snakeCase(name) { return spy("snake", name); } }
    class Day extends Date { toISOString() { return spy("date", "today"); } }
    const odd = [{ get a() { return spy("getter"); }, toString: () => spy("toString", "") }, new Proxy({}, { get: () => spy("trap") })];
    await open(new Compiler(), [plugin, new Snake()]).selectFrom("a").selectAll().where("x", "in", odd).execute();
    console.log(db.selectFrom("a").select(sql.lit(new Day()).as("d")).compile().sql);
    K.DefaultQueryCompiler.prototype.visitTable = () => spy("patched");
    db.selectFrom("a").selectAll().compile();`;
  const { texts, output } = await watchChains(source);
  expect(output).toBe(printedByNode(source));
  expect(texts).toContain('select * from "a" -- (without your plugins, without your compiler)');
  expect(texts).toContain("SQL not shown: building it would run your code");
});

test("queries give real rows on SQLite", async () => {
  const source = `import SQLite from "better-sqlite3";
    import { Kysely, SqliteDialect, ParseJSONResultsPlugin } from "kysely";
    import { jsonArrayFrom } from "kysely/helpers/sqlite";
    const db = new Kysely({ dialect: new SqliteDialect({ database: new SQLite(":memory:") }), plugins: [new ParseJSONResultsPlugin()] });
    await db.schema.createTable("pet").addColumn("id", "integer", (c) => c.primaryKey()).addColumn("name", "text").execute();
    console.log(await db.insertInto("pet").values({ name: "Rex" }).returningAll().executeTakeFirst());
    await db.transaction().execute(async (trx) => { await trx.deleteFrom("pet").execute(); throw 1; }).catch(() => {});
    const trx = await db.startTransaction().execute();
    console.log((await trx.updateTable("pet").set({ name: "Max" }).executeTakeFirst()).numUpdatedRows);
    await trx.commit().execute();
    console.log(await db.selectNoFrom((eb) => jsonArrayFrom(eb.selectFrom("pet").select("name")).as("pets")).executeTakeFirst());
    for await (const row of db.selectFrom("pet").select("id").limit(5).stream()) console.log(row);
    console.log((await db.introspection.getTables())[0].columns.length);
    await db.destroy();`;
  const { output, texts } = await watchChains(source);
  expect(output).toBe("{ id: 1, name: 'Rex' }\n1n\n{ pets: [ { name: 'Max' } ] }\n{ id: 1 }\n2");
  expect(output).toBe(await printedUntraced(source));
  expect(texts).toContain(`update "pet" set "name" = ? -- [ 'Max' ]`);
});

test.each(["Postgres", "Mysql", "Sqlite", "Mssql"])(
  "queries and sub-queries read as %s compiles them",
  async (name) => {
    const setUp = `${SET_UP.replace("PostgresQueryCompiler", `${name}QueryCompiler`)}
    const eb = K.expressionBuilder();
    function answer(query) {
      const { sql, parameters } = db.getExecutor().compileQuery(query.toOperationNode(), {});
      return sql + (parameters.length ? " -- [ " + parameters.join(", ") + " ]" : "");
    }`;
    const links = [
      "select('x')",
      "where('x', '>', 1)",
      "where('y', 'in', (eb) => eb.selectFrom('b').select('y').limit(2))",
      "leftJoin('c', 'c.x', 'a.x')",
      "orderBy('x', 'desc')",
      "groupBy('y')",
      "distinct()",
      "clearWhere()",
    ];
    await expectShownAsAnswered(
      setUp,
      generateChains(["db.selectFrom('a')", "eb.selectFrom('a')"], links, { count: 25 }),
    );
  },
);
