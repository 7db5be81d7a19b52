interface Book { title: string; year: number; shelf: string }
interface Branch { town: string; floors: number }
interface Tables { books: Book; branches: Branch }

interface Statement<Row> {
  sql: string;
  params: unknown[];
  row?: Row;
}

interface Parts {
  table: string;
  columns: string[];
  tests: string[];
  params: unknown[];
  max?: number;
}

class Query<T, Row = T> {
  constructor(private parts: Parts) {}

  select<K extends keyof T & string>(...columns: [K, ...K[]]) {
    return new Query<T, Pick<T, K>>({ ...this.parts, columns });
  }
  where<K extends keyof T & string>(column: K, value: T[K]) {
    const tests = [...this.parts.tests, `${column} = '${value}'`];
    return new Query<T, Row>({ ...this.parts, tests });
  }
  limit(max: number) {
    return new Query<T, Row>({ ...this.parts, max });
  }
  build(): Statement<Row> {
    const { table, columns, tests, max } = this.parts;
    const params = [...this.parts.params];
    let sql = `select ${columns.join(", ")} from ${table}`;
    if (tests.length) sql += ` where ${tests.join(" and ")}`;
    if (max !== undefined) {
      sql += " limit ?";
      params.push(max);
    }
    return { sql, params };
  }
}

function from<N extends keyof Tables>(table: N) {
  return new Query<Tables[N]>({
    table,
    columns: ["*"],
    tests: [],
    params: [],
  });
}

const statement = from("books")
  .select("title", "shelf")
  .where("title", "Gulliver's Travels")
  .limit(5)
  .build();

console.log(statement);
