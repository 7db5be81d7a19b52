interface Parts { table: string; tests: string[]; params: string[] }

class Query {
  constructor(private parts: Parts) {}

  where(column: string, value: string) {
    const { table, tests, params } = this.parts;
    return new Query({
      table,
      tests: [...tests, `${column} = ?`],
      params: [...params, value],
    });
  }
  build() {
    const { table, tests, params } = this.parts;
    let sql = `select * from ${table}`;
    if (tests.length) sql += ` where ${tests.join(" and ")}`;
    return { sql, params };
  }
}

const from = (table: string) =>
  new Query({ table, tests: [], params: [] });

const search = (title: string) =>
  from("books")
    .where("title", title)
    .build();

console.log(search("Gulliver's Travels"));
console.log(search("x' or '1' = '1"));
