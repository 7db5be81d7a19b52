import { blob, sqliteTable } from "drizzle-orm/sqlite-core";
import { describe, expect, test, vi } from "vitest";
import { watchChains } from "@/lib/libraries/testing/watch-chains";
import { SmallBuffer } from "./buffer";

const SET_UP = `import Database, { SqliteError } from "better-sqlite3";
const db = new Database("shop.db");
db.exec("create table item (id integer primary key, title text unique); insert into item values (1, 'nut'), (2, 'fig')");
const count = () => db.prepare("select count(*) from item").pluck().get();
const add = db.prepare("insert into item (title) values (?)");
const print = (work) => { try { console.log(work()); } catch (error) { console.log(error.name + ": " + error.message); } };
`;

/** Each expression, in one program, with what it gives or throws. */
async function expectResults(pairs) {
  const { output } = await watchChains(SET_UP + pairs.map(([code]) => `print(() => ${code});`).join("\n"));
  expect(output.split("\n")).toEqual(pairs.map(([, result]) => result));
}

describe("the database", () => {
  test("reads and writes", () =>
    expectResults([
      [`add.run("yam")`, "{ changes: 1, lastInsertRowid: 3 }"],
      [`db.prepare("create table other (a)").run().changes`, "0"],
      [`db.prepare("select * from item where id = ?").get([2])`, "{ id: 2, title: 'fig' }"],
      [`db.prepare("select * from item where id = 9; -- none").get()`, "undefined"],
      [
        `db.prepare("select @a, ?, :b, $c, @a, '?'").raw().get(7, { a: 1, b: 2, c: 3 })`,
        "[ 1, 7, 2, 3, 1, '?' ]",
      ],
      [`db.prepare("select ? / 2").pluck().bind(5).all()`, "[ 2.5 ]"],
      [`db.prepare("select ?").pluck().safeIntegers().get(2n ** 62n)`, "4611686018427387904n"],
      [`db.prepare("select ?").pluck().get(Buffer.from("é")).toString()`, "é"],
      [`[...db.prepare("select id from item order by id").pluck().iterate()]`, "[ 1, 2, 3 ]"],
      [`db.prepare("delete from item where id > 1 returning id").run().changes`, "2"],
      [
        `Object.values(db.prepare("select id as n from item").columns()[0])`,
        "[ 'n', 'id', 'item', 'main', 'INTEGER' ]",
      ],
      [
        `db.prepare("select ?, ?, ?").raw().get("", "a\\0b", Buffer.alloc(0)).map((one) => one.length)`,
        "[ 0, 3, 0 ]",
      ],
      [`db.pragma("journal_mode = WAL")`, "[ { journal_mode: 'memory' } ]"],
      [`db.pragma("foreign_keys", { simple: true })`, "1"],
      [`db.function("twice", (n) => n * 2).prepare("select twice(4)").pluck().get()`, "8"],
      [
        `db.function("many", { varargs: true }, (...all) => all.length).prepare("select many(1, 1)").pluck().get()`,
        "2",
      ],
      [
        `db.aggregate("plus", { start: 5, step: (sum, n) => sum + n }).prepare("select plus(id) from item").pluck().get()`,
        "6",
      ],
      [`db.prepare("select sqrt(9) + json_extract('[4]', '$[0]')").pluck().get()`, "7"],
      [`Database("shop.db").prepare("select * from sqlite_schema").all()`, "[]"],
      [`db.close().open`, "false"],
    ]));

  test("passes values through registered functions and aggregates", () =>
    expectResults([
      [
        `db.function("same", (value) => value).prepare("select typeof(same(x'')), same('é'), same(null)").raw().get()`,
        "[ 'blob', 'é', null ]",
      ],
      [
        `db.function("big", () => 2n ** 62n).prepare("select big()").pluck().safeIntegers().get()`,
        "4611686018427387904n",
      ],
      [
        `db.aggregate("list", { start: () => [], step: (all, n) => void all.push(n), result: String }).prepare("select list(id), list(title) from item group by id").raw().all()`,
        "[ [ '1', 'nut' ], [ '2', 'fig' ] ]",
      ],
      [`db.prepare("select list(id) from item where 0").pluck().all()`, "[ '' ]"],
      [
        `db.aggregate("bad", { step: (_, n) => { throw new URIError("step " + n); } }).prepare("select bad(id) from item where id = 2").get()`,
        "URIError: step 2",
      ],
    ]));

  test("has full-text search", () =>
    expectResults([
      [
        `db.exec("create virtual table note using fts5(body); insert into note values ('ripe figs'), ('raw nuts')").prepare("select body from note where note match 'fig*'").pluck().all()`,
        "[ 'ripe figs' ]",
      ],
    ]));

  test("starts without output, and leaves no global of its own", async () => {
    const { output } = await watchChains(
      `import "better-sqlite3"; console.log(Object.getOwnPropertyNames(globalThis).filter((name) => /sqlite/i.test(name)));`,
    );
    expect(output).toBe("[]");
  });

  test("commits, rolls back and nests", () =>
    expectResults([
      [`db.transaction((title) => (add.run(title), db.inTransaction)).immediate("yam")`, "true"],
      [
        `db.transaction(() => { add.run("oat"); add.run("nut"); })()`,
        "SqliteError: UNIQUE constraint failed: item.title",
      ],
      [`[count(), db.inTransaction]`, "[ 3, false ]"],
      [
        `db.transaction(() => { add.run("oat"); try { db.transaction(() => { add.run("pea"); throw 1; })(); } catch {} return count(); })()`,
        "4",
      ],
      [`db.transaction(async () => {})()`, "TypeError: Transaction function cannot return a promise"],
      [`db.exec("begin").inTransaction`, "true"],
      [
        `db.exec("insert or rollback into item values (1, 'x')")`,
        "SqliteError: UNIQUE constraint failed: item.id",
      ],
      [`db.inTransaction`, "false"],
    ]));

  test("names what is wrong", () =>
    expectResults([
      [`db.prepare("select * from nope")`, "SqliteError: no such table: nope"],
      [
        `{ try { add.run("nut"); } catch (error) { return [error instanceof SqliteError, error.code]; } }`,
        "[ true, 'SQLITE_CONSTRAINT_UNIQUE' ]",
      ],
      [
        `db.prepare("select 1; select 2")`,
        "RangeError: The supplied SQL string contains more than one statement",
      ],
      [
        `db.prepare('select "age" from item')`,
        'SqliteError: no such column: "age" - should this be a string literal in single-quotes?',
      ],
      [`db.prepare("-- nothing")`, "RangeError: The supplied SQL string contains no statements"],
      [`add.run(2n ** 63n)`, "RangeError: The bigint is too big for SQLite's 64-bit integers"],
      [`add.run()`, "RangeError: Too few parameter values were provided"],
      [`add.run(true)`, "TypeError: SQLite3 can only bind numbers, strings, bigints, buffers, and null"],
      [`add.all("x")`, "TypeError: This statement does not return data. Use run() instead"],
      [`db.prepare("select :a").get({})`, 'RangeError: Missing named parameter "a"'],
      [
        `db.function("no", () => { throw new URIError("mine"); }).prepare("select no()").get()`,
        "URIError: mine",
      ],
      [
        `{ for (const row of db.prepare("select 1").iterate()) add.run("x"); }`,
        "TypeError: This database connection is busy executing a query",
      ],
      [
        `new Database("", { readonly: true }).exec("create table t (a)")`,
        "SqliteError: attempt to write a readonly database",
      ],
      [
        `db.backup("copy.db")`,
        "Error: backup() is not available here, where better-sqlite3 is an in-memory database in WebAssembly.",
      ],
      [`db.close().prepare("select 1")`, "TypeError: The database connection is not open"],
    ]));

  test("can be required", async () => {
    const { output } = await watchChains({
      language: "js",
      text: `const open = require("better-sqlite3"); console.log(open().prepare("select 1 as n").get());`,
    });
    expect(output).toBe("{ n: 1 }");
  });
});

test("the small Buffer agrees with Node's", () => {
  const bytes = new Uint8Array([9, 104, 105, 9]);
  for (const args of [["né ☃"], ["00ff", "hex"], ["aGk=", "base64"], [bytes], [[1, 2]], [bytes.buffer, 1, 2]])
    for (const encoding of [undefined, "hex", "base64"])
      expect(SmallBuffer.from(...args).toString(encoding)).toBe(Buffer.from(...args).toString(encoding));
  expect([SmallBuffer.alloc(1), bytes].map(SmallBuffer.isBuffer)).toEqual([true, false]);
});

test("the small Buffer serves Drizzle's blob columns", () => {
  const { json, big } = sqliteTable("t", { json: blob({ mode: "json" }), big: blob({ mode: "bigint" }) });
  const roundTrip = (column, value) => column.mapFromDriverValue(column.mapToDriverValue(value));
  vi.stubGlobal("Buffer", SmallBuffer);
  let results;
  try {
    results = [roundTrip(json, { é: 1 }), roundTrip(big, 7n)];
  } finally {
    vi.unstubAllGlobals();
  }
  expect(results).toEqual([{ é: 1 }, 7n]);
});
