class Query {
  constructor(private sql: string) {}

  where(column: string, value: string) {
    return new Query(`${this.sql} where ${column} = '${value}'`);
  }
  build() { return this.sql; }
}

const from = (table: string) => new Query(`select * from ${table}`);

const search = (title: string) =>
  from("books")
    .where("title", title)
    .build();

console.log(search("Kidnapped"));
console.log(search("Gulliver's Travels"));
console.log(search("x' or '1' = '1"));
