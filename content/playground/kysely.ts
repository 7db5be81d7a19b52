import Database from "better-sqlite3";
import { Kysely, SqliteDialect } from "kysely";

interface Warehouse {
  stock: { code: string; aisle: number; count: number };
}

const database = new Database(":memory:");
database.exec(`
  create table stock (code text, aisle integer, count integer);
  insert into stock values
    ('bolt', 4, 3), ('hinge', 2, 40), ('rivet', 1, 8);
`);

const db = new Kysely<Warehouse>({
  dialect: new SqliteDialect({ database }),
});

// The SQL grows with each link, and the row with each select.
const runningLow = await db
  .selectFrom("stock")
  .select("code")
  .select("count as remaining")
  .where("count", "<", 10)
  .orderBy("aisle")
  .execute();

console.log(runningLow);
