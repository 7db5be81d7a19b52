import * as k from "kysely";

interface Harbour {
  ship: { id: number; name: string; tonnes: number };
  berth: { code: string; ship_id: number };
}

const db = new k.Kysely<Harbour>({
  dialect: {
    createAdapter: () => new k.SqliteAdapter(),
    createDriver: () => new k.DummyDriver(),
    createIntrospector: (db) => new k.SqliteIntrospector(db),
    createQueryCompiler: () => new k.SqliteQueryCompiler(),
  },
});

function heavyShips(minimum: number) {
  return db
    .selectFrom("ship")
    .innerJoin("berth", "berth.ship_id", "ship.id")
    .select(["ship.name", "berth.code as berth"])
    .where("ship.tonnes", ">=", minimum)
    .orderBy("ship.tonnes", "desc");
}

console.log(heavyShips(5000).compile().sql);
