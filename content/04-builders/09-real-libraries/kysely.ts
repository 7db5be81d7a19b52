import * as k from "kysely";

interface Shop {
  item: { id: number; title: string; pence: number };
  offer: { item_id: number; percent: number };
}

// A dummy driver writes SQL, but talks to no database.
const db = new k.Kysely<Shop>({
  dialect: {
    createAdapter: () => new k.SqliteAdapter(),
    createDriver: () => new k.DummyDriver(),
    createIntrospector: (db) => new k.SqliteIntrospector(db),
    createQueryCompiler: () => new k.SqliteQueryCompiler(),
  },
});

const query = db
  .selectFrom("item")
  .innerJoin("offer", "offer.item_id", "item.id")
  .select("title")
  .select("percent as saving")
  .where("title", "=", "Baker's twine")
  .compile();

console.log(query.sql, query.parameters);
