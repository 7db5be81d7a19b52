import {
  DummyDriver,
  Kysely,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from "kysely";

interface Warehouse {
  stock: { code: string; aisle: number; count: number };
}

// The dummy driver compiles queries without a database.
const db = new Kysely<Warehouse>({
  dialect: {
    createAdapter: () => new SqliteAdapter(),
    createDriver: () => new DummyDriver(),
    createIntrospector: (db) => new SqliteIntrospector(db),
    createQueryCompiler: () => new SqliteQueryCompiler(),
  },
});

// The row type grows with each select.
const query = db
  .selectFrom("stock")
  .select("code")
  .select("count as remaining")
  .where("count", "<", 10)
  .orderBy("aisle")
  .compile();

console.log(query.sql, query.parameters);
