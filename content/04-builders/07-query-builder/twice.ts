interface Book { title: string; branch: string; year: number }
interface Parts { tests: string[]; params: unknown[]; max: number }

class Query<T> {
  constructor(private parts: Parts) {}

  where<K extends keyof T & string>(column: K, value: T[K]) {
    const tests = [...this.parts.tests, `${column} = ?`];
    const params = [...this.parts.params, value];
    return new Query<T>({ ...this.parts, tests, params });
  }
  limit(max: number) {
    return new Query<T>({ ...this.parts, max });
  }
  build() {
    const { tests, params, max } = this.parts;
    let sql = "select * from books";
    if (tests.length) sql += ` where ${tests.join(" and ")}`;
    return { sql: `${sql} limit ?`, params: [...params, max] };
  }
}

const local = new Query<Book>({ tests: [], params: [], max: 100 })
  .limit(20)
  .where("branch", "Harbour");

const statement = local
  .where("year", 1726)
  .limit(500)
  .build();

console.log(statement.params);
