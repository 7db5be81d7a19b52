import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { from } from "./solution";

// SQL ignores the case of keywords and the amount of space.
const plain = (sql: string) =>
  sql
    .replace(/\b(select|from|where|and|order|by|asc|desc|limit)\b/gi, (word) => word.toLowerCase())
    .replace(/\s+/g, " ")
    .replace(/ ?, ?/g, ", ")
    .trim();

types("orderBy takes any column of its own table", () => {
  from("books").select("title").orderBy("year");
  from("branches").orderBy("town");
  mustNotCompile(() => from("books").orderBy("yaer"));
  mustNotCompile(() => from("books").orderBy("town"));
});

types("The direction is asc or desc", () => {
  from("books").orderBy("year", "asc").orderBy("title", "desc");
  mustNotCompile(() => from("books").orderBy("year", "down"));
  mustNotCompile(() => from("books").orderBy("year", "desc" as string));
});

types("The row type survives orderBy and where", () => {
  const statement = from("books").select("title").orderBy("year").where("shelf", "B2").build();
  expectType<{ title: string }>(statement.row!);
  expectType<{ town: string; floors: number }>(from("branches").where("floors", 2).orderBy("town").build().row!);
});

types("where still matches the value to the column", () => {
  from("books").where("year", 1726);
  mustNotCompile(() => from("books").where("year", "1726"));
});

behaviour("A value with a quote in it stays out of the SQL", () => {
  for (const title of ["Gulliver's Travels", "x' or '1' = '1"]) {
    const { sql, params } = from("books").where("title", title).build();
    expect(plain(sql), "the SQL").toBe("select * from books where title = ?");
    expect(params, "the parameters").toEqual([title]);
  }
});

behaviour("0, an empty string and a repeated value each get a parameter", () => {
  const { sql, params } = from("books").where("year", 0).where("title", "").where("shelf", "").limit(0).build();
  expect(plain(sql), "the SQL").toBe("select * from books where year = ? and title = ? and shelf = ? limit ?");
  expect(params, "the parameters").toEqual([0, "", "", 0]);
});

behaviour("The default direction is asc", () => {
  const { sql } = from("branches").orderBy("town").build();
  expect(plain(sql), "the SQL").toBe("select * from branches order by town asc");
});

behaviour("A second orderBy adds to the first", () => {
  const { sql } = from("books").orderBy("year", "desc").orderBy("title").build();
  expect(plain(sql), "the SQL").toBe("select * from books order by year desc, title asc");
});

behaviour("Clauses and parameters come out in SQL's order", () => {
  const query = from("books").limit(3).orderBy("title").where("shelf", "B2").where("year", 1886);
  const { sql, params } = query.select("title").build();
  expect(plain(sql), "the SQL").toBe(
    "select title from books where shelf = ? and year = ? order by title asc limit ?",
  );
  expect(params, "the parameters").toEqual(["B2", 1886, 3]);
});

behaviour("where and orderBy leave their receiver unchanged", () => {
  const base = from("books");
  base.orderBy("year");
  base.where("shelf", "B2");
  expect(plain(base.build().sql), "the base query's SQL").toBe("select * from books");
  expect(base.build().params, "the base query's parameters").toEqual([]);

  const sorted = from("books").where("year", 1886).orderBy("title");
  sorted.orderBy("year");
  sorted.where("shelf", "B2");
  expect(plain(sorted.build().sql), "the base query's SQL").toBe(
    "select * from books where year = ? order by title asc",
  );
  expect(sorted.build().params, "the base query's parameters").toEqual([1886]);
});

behaviour("A query can be built twice", () => {
  const query = from("books").where("shelf", "B2").orderBy("title").limit(3);
  query.build();
  const { sql, params } = query.build();
  expect(plain(sql), "the SQL of the second build").toBe(
    "select * from books where shelf = ? order by title asc limit ?",
  );
  expect(params, "the parameters of the second build").toEqual(["B2", 3]);
});
