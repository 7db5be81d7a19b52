import { checksFor } from "@/lib/compiler/pitfalls/testing/rule-checks";

const { cases, fixes } = checksFor("never-run");

const KYSELY = `import Database from "better-sqlite3";
  import { Kysely, SqliteDialect } from "kysely";
  const database = new Database(":memory:").exec("create table item (id integer)");
  const db = new Kysely<{ item: { id: number } }>({ dialect: new SqliteDialect({ database }) });`;

cases({
  Kysely: `${KYSELY}
    db.deleteFrom("item").where("id", "=", 1); // warns
    await db.insertInto("item").values({ id: 1 }); // warns
    await db.deleteFrom("item").execute();
    const later = db.selectFrom("item").selectAll();
    db.selectFrom("item").selectAll().compile();`,
  Drizzle: `
    import { drizzle } from "drizzle-orm/better-sqlite3";
    import { integer, sqliteTable } from "drizzle-orm/sqlite-core";
    const [db, items] = [drizzle(), sqliteTable("items", { id: integer() })];
    db.insert(items).values({ id: 1 }); // warns
    await db.insert(items).values({ id: 1 });
    db.insert(items).values({ id: 1 }).run();
    const query = db.select().from(items).$dynamic();
    query.limit(1);`,
  RxJS: `
    import { map, of, Subject, tap } from "rxjs";
    const save = (id: number) => of(id);
    of(1).pipe(tap(console.log)); // warns
    save(1); // warns
    const numbers = of(1);
    numbers.pipe(map(String)); // warns
    const kept = of(1).pipe(map(String));
    of(1).pipe(map(String)).subscribe();
    const open = () => new Subject<number>();
    open();`,
  "lodash, ts-pattern and iterators": `
    import _ from "lodash";
    import { match } from "ts-pattern";
    declare const light: "red" | "green";
    _.chain([1]).map((n) => console.log(n)); // warns
    match(light).with("red", () => 0); // warns
    [1].values().map((n) => console.log(n)); // warns
    _.chain([1]).forEach((n) => console.log(n)).value();
    _([1]).forEach((n) => console.log(n));
    match(light).with("red", () => 0).otherwise(() => 1);`,
});

fixes({
  "a stream": ['import { of, tap } from "rxjs"; of(1).pipe(tap(console.log));', ".subscribe();", "1"],
  "a query": [
    `${KYSELY} db.insertInto("item").values({ id: 1 }); console.log(database.prepare("select * from item").get());`,
    'await db.insertInto("item").values({ id: 1 }).execute();',
    "{ id: 1 }",
  ],
});
