import Database from "better-sqlite3";
import { Kysely, SqliteDialect } from "kysely";

interface Shop {
  item: { id: number; title: string; pence: number };
  offer: { item_id: number; percent: number };
}

const database = new Database(":memory:");
database.exec(`
  create table item (id integer, title text, pence integer);
  create table offer (item_id integer, percent integer);
  insert into item values
    (1, 'Tape', 250), (2, 'Box', 120), (3, 'Scale', 1900);
  insert into offer values (1, 20), (3, 10);
`);

const db = new Kysely<Shop>({
  dialect: new SqliteDialect({ database }),
});

const rows = await db
  .selectFrom("item")
  .leftJoin("offer", "offer.item_id", "item.id")
  .select("title")
  .select("percent as saving")
  .where("pence", "<", 500)
  .orderBy("pence", "desc")
  .execute();

console.log(rows);
