import { expect, test } from "vitest";
import { analyse, supplyAll } from "@/lib/node/engine";
import { inspectProgram } from "@/lib/node/testing/inspect-program";

/** Presses the button, and gives what the result prints. It must type-check and leave nothing to add. */
async function printed(text, language = "ts") {
  expect((await analyse({ text, language })).blocked).not.toEqual([]);
  const made = await supplyAll({ text, language });
  const { analysis, output } = await inspectProgram({ text: made.text, language });
  expect(
    analysis.problems.map(({ message }) => message),
    made.text,
  ).toEqual([]);
  expect(analysis.blocked, made.text).toEqual([]);
  return output.join("\n");
}

const KYSELY =
  'import type { Generated, Kysely, Transaction } from "kysely";\ninterface Database { plant: { id: Generated<number>; kind: "tree" | "herb"; height: number } }\n';
const TALL = '.selectFrom("plant").selectAll().where("height", ">", 3).execute()';
const count = (query) => `console.log((await ${query}).length);`;

test.each([
  ["an undeclared db", count(`db${TALL}`), "3"],
  ["a script", count(`db${TALL}`), "3", "js"],
  ["a declared db", `${KYSELY}declare const db: Kysely<Database>;\n${count(`db${TALL}`)}`, "3"],
  [
    "a transaction",
    `${KYSELY}async function tall(trx: Transaction<Database>) {\n  ${count(`trx${TALL}`)}\n}`,
    "3",
  ],
  ["a field", count(`this.db${TALL}`), "3"],
  [
    "a join",
    count(
      'db.selectFrom("person as p").innerJoin("pet", "pet.owner_id", "p.id").select(["p.name as owner", "pet.name"]).where("species", "like", "d%").orderBy("owner").execute()',
    ),
    "3",
  ],
  [
    "an insert",
    'const row = await db.insertInto("pet").values({ name: "Rex" }).returning("id").executeTakeFirstOrThrow();\nconsole.log(row.id);',
    "5",
  ],
  [
    "an update by a missing id",
    count('db.updateTable("pet").set({ age: 3 }).where("id", "=", petId).returning("name").execute()'),
    "1",
  ],
  ["another dialect", count('db.selectFrom("pet").selectAll().where("active", "=", true).execute()'), "0"],
  [
    "Drizzle's undeclared tables",
    count(
      "db.select({ name: users.name }).from(users).innerJoin(posts, eq(posts.userId, users.id)).where(and(gt(posts.likes, 9), eq(users.active, true)))",
    ),
    "3",
  ],
  [
    "Drizzle's declared table",
    `import { gt } from "drizzle-orm";\nimport { integer, sqliteTable } from "drizzle-orm/sqlite-core";\nconst pets = sqliteTable("pet", { age: integer("age_years") });\n${count("db.select().from(pets).where(gt(pets.age, 4))")}`,
    "3",
  ],
  [
    "Drizzle for Postgres",
    `import { pgTable, serial } from "drizzle-orm/pg-core";\nconst pets = pgTable("pet", { id: serial() });\n${count("db.select().from(pets).limit(1)")}`,
    "0",
  ],
  [
    "Drizzle for MySQL",
    `import { int, mysqlTable } from "drizzle-orm/mysql-core";\nconst pets = mysqlTable("pet", { id: int() });\nawait db.insert(pets).values({ id: 1 });\n${count("db.select().from(pets)")}`,
    "0",
  ],
])("a query gets a database: %s", async (_, text, rows, language = "ts") => {
  expect(await printed(text, language)).toBe(rows);
});

test.each([
  ["a filter", 'console.log($("#menu > li.item").filter(".active").find("a[href^=http]").length);', "2"],
  ["an ancestor", 'console.log($("td .remove").closest("tr.row").children().length > 0);', "true"],
  ["a value", 'console.log($("#age").first().val());', "2"],
  ["checked boxes", 'console.log($("form input:checked").toArray().length);', "2"],
  ["d3", 'console.log(d3.select("svg").selectAll("circle").attr("r", 2).size());', "3"],
  [
    "the DOM",
    'console.log([...document.querySelectorAll<HTMLElement>(".card")].map((card) => card.dataset.id).join());',
    "2,1,4",
  ],
  [
    "a handler",
    '$(function () {\n  $("#list").on("click", ".remove", function () {\n    console.log($(this).closest("li").hide().length);\n  });\n});',
    "1",
  ],
])("a selector gets HTML: %s", async (_, text, expected) => {
  expect(await printed(text)).toBe(expected);
});

test("code that builds its HTML is not offered any", async () => {
  const text = 'document.body.innerHTML = "<p></p>";\ndocument.querySelector("a")?.closest("b");';
  expect((await analyse({ text, language: "ts" })).blocked).toEqual([]);
});

test.each(["ts", "js"])("a pasted test passes or fails as it should, in %s", async (language) => {
  const pairs = [
    ["expect(n).toBe(1)", "expect(n).not.toBe(1)"],
    [
      "expect([{ a: new Set([1]) }]).toEqual([{ a: new Set([1]) }])",
      "expect([{ a: 1 }]).toEqual([{ a: 1, b: 2 }])",
    ],
    ["expect(() => JSON.parse('{')).toThrow(SyntaxError)", "expect(() => 1).toThrow()"],
    [
      "await expect(Promise.resolve(1)).resolves.not.toBe(2)",
      "await expect(Promise.resolve(1)).resolves.toBe(2)",
    ],
    [
      "await expect(Promise.reject(new Error('no'))).rejects.toThrow('no')",
      "await expect(Promise.resolve(1)).rejects.toThrow()",
    ],
    ["expect([1]).to.deep.equal([1])", "expect([1]).to.equal([1])"],
    ["expect(true).to.be.true", "expect(1).to.be.true"],
  ];
  const tests = pairs.flat().map((line) => `it("t", async () => { ${line}; });`);
  const text = `describe("all", () => {\nlet n = 0;\nbeforeEach(() => { n = " a".trim().toUpperCase().length; });\n${tests.join("\n")}\n});`;
  expect((await printed(text, language)).match(/Passed|Failed/g)).toEqual(
    pairs.flatMap(() => ["Passed", "Failed"]),
  );
});

test("a matcher that the runner lacks is named", async () => {
  const text = 'test("t", () => {\n  expect(" a".trim().at(0)).toMatchSnapshot();\n});';
  expect((await supplyAll({ text, language: "ts" })).lacking).toEqual(["the matcher `toMatchSnapshot`"]);
});
