import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { from } from "./solution";

types("orderBy takes any column of its own table", () => {
  from("books").select("title").orderBy("year");
  from("branches").orderBy("town");
  mustNotCompile(() => from("books").orderBy("yaer"));
  mustNotCompile(() => from("books").orderBy("town"));
});

types("The direction is asc or desc", () => {
  from("books").orderBy("year", "asc").orderBy("title", "desc");
  mustNotCompile(() => from("books").orderBy("year", "down"));
});

types("The row type survives orderBy and where", () => {
  const statement = from("books").select("title").orderBy("year").where("shelf", "B2").build();
  expectType<{ title: string }>(statement.row!);
});

types("where still matches the value to the column", () => {
  from("books").where("year", 1726);
  mustNotCompile(() => from("books").where("year", "1726"));
});

behaviour("A value with a quote in it stays out of the SQL", () => {
  for (const title of ["Gulliver's Travels", "x' or '1' = '1"]) {
    const { sql, params } = from("books").where("title", title).build();
    expect(sql, "the SQL").toBe("select * from books where title = ?");
    expect(params, "the parameters").toEqual([title]);
  }
});

behaviour("orderBy ascends unless told otherwise", () => {
  expect(from("branches").orderBy("town").build().sql, "the SQL").toBe(
    "select * from branches order by town asc",
  );
});

behaviour("A second orderBy breaks ties in the first", () => {
  expect(from("books").orderBy("year", "desc").orderBy("title").build().sql, "the SQL").toBe(
    "select * from books order by year desc, title asc",
  );
});

behaviour("Clauses and parameters come out in SQL's order", () => {
  const query = from("books").limit(3).orderBy("title").where("shelf", "B2").where("year", 1886);
  const { sql, params } = query.select("title").build();
  expect(sql, "the SQL").toBe("select title from books where shelf = ? and year = ? order by title asc limit ?");
  expect(params, "the parameters").toEqual(["B2", 1886, 3]);
});

behaviour("where and orderBy leave their receiver unchanged", () => {
  const base = from("books");
  base.orderBy("year");
  base.where("shelf", "B2");
  expect(base.build().sql, "the base query's SQL").toBe("select * from books");
  expect(base.build().params, "the base query's parameters").toEqual([]);
});
