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
    .selectFrom("berth as b")
    .rightJoin("ship as s", (join) => join.onRef("s.id", "=", "b.ship_id"))
    .orderBy("tonnes", (order) => order.desc())
    .where((eb) => eb.or([eb("tonnes", ">", minimum), eb("tonnes", "=", minimum)]))
    .select((eb) => eb.ref("b.code").as("berth"))
    .select("name");
}

console.log(heavyShips(5000).compile().sql);
