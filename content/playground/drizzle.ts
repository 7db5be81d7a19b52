import { eq, lt } from "drizzle-orm";
import { drizzle } from "drizzle-orm/better-sqlite3";
import {
  integer,
  sqliteTable,
  text,
} from "drizzle-orm/sqlite-core";

const pets = sqliteTable("pets", {
  name: text().notNull(),
  kind: text().notNull(),
  age: integer().notNull(),
});

const db = drizzle();
db.run(`create table pets (name text, kind text, age integer)`);
db.run(`insert into pets values
  ('Miso', 'cat', 1), ('Olive', 'cat', 9), ('Rex', 'dog', 2)`);

// Meant to find young cats, but the second where replaces the
// first. Use and(…) to keep both.
const youngCats = db
  .select({ name: pets.name, kind: pets.kind })
  .from(pets)
  .$dynamic()
  .where(eq(pets.kind, "cat"))
  .where(lt(pets.age, 3))
  .orderBy(pets.name)
  .all();

console.log(youngCats);
