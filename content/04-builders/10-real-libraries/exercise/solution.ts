import Database from "better-sqlite3";
import { Kysely, SqliteDialect } from "kysely";

interface Harbour {
  ship: { id: number; name: string; tonnes: number };
  berth: { code: string; ship_id: number };
}

const database = new Database(":memory:");
database.exec(`
  create table ship (id integer, name text, tonnes integer);
  create table berth (code text, ship_id integer);
  insert into ship values
    (1, 'Tern', 900), (2, 'Skua', 6000), (3, 'Auk', 8000);
  insert into berth values ('A1', 1), ('B2', 2);
`);

const db = new Kysely<Harbour>({
  dialect: new SqliteDialect({ database }),
});

function heavyShips(minimum: number) {
  return db
    .selectFrom("ship")
    .leftJoin("berth", "berth.ship_id", "ship.id")
    .select(["ship.name", "berth.code as berth"])
    .where("ship.tonnes", ">=", minimum)
    .orderBy("ship.tonnes", "desc");
}

console.log(await heavyShips(5000).execute());
