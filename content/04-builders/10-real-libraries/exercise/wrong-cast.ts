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
    .selectAll()
    .where("tonnes", ">=", minimum)
    .orderBy("tonnes", "desc")
    .$castTo<{ name: string; berth: string | null }>();
}

console.log(heavyShips(5000).compile().sql);
