import Database from "better-sqlite3";
import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { heavyShips } from "./solution";

// The checks run the query's SQL on a database of their own, so the answer's driver and rows do not matter.
function rowsFor(minimum: number): Record<string, unknown>[] {
  const database = new Database(":memory:");
  database.exec(`
    create table ship (id integer, name text, tonnes integer);
    create table berth (code text, ship_id integer);
    insert into ship values
      (1, 'Puffin', 800), (2, 'Gannet', 5000), (3, 'Petrel', 12000), (4, 'Fulmar', 7000);
    insert into berth values ('A1', 2), ('B4', 3), ('C2', 1);
  `);
  const { sql, parameters } = heavyShips(minimum).compile();
  return database.prepare(sql).all(...parameters) as Record<string, unknown>[];
}

const namesFor = (minimum: number) => rowsFor(minimum).map(({ name }) => name);

types("A row has a name, and a berth that may be null", async () => {
  expectType<{ name: string; berth: string | null }>((await heavyShips(5000).execute())[0]);
});

types("The minimum is a number", () => {
  heavyShips(5000);
  mustNotCompile(() => heavyShips("5000"));
});

behaviour("A row holds the ship's name and its berth's code, and nothing else", () => {
  const row = rowsFor(0).find(({ name }) => name === "Petrel");
  expect(row, "the row for Petrel (at berth B4)").toEqual({ name: "Petrel", berth: "B4" });
});

behaviour("A ship with no berth is still listed", () => {
  const row = rowsFor(0).find(({ name }) => name === "Fulmar");
  expect(row, "the row for Fulmar (which has no berth)").toEqual({ name: "Fulmar", berth: null });
});

behaviour("Only ships of at least the minimum are listed", () => {
  expect(namesFor(5000).toSorted(), "the ships of 5000 tonnes or more").toEqual(["Fulmar", "Gannet", "Petrel"]);
  expect(namesFor(9000), "the ships of 9000 tonnes or more").toEqual(["Petrel"]);
  expect(namesFor(20000), "the ships of 20000 tonnes or more").toEqual([]);
});

behaviour("The heaviest ship comes first", () => {
  expect(namesFor(0), "the order of all four ships").toEqual(["Petrel", "Fulmar", "Gannet", "Puffin"]);
});
