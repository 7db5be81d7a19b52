// @errors: 2339
interface Book { title: string; year: number; shelf: string }
interface Tables { books: Book }
interface Statement<Row> { sql: string; row?: Row }

class Query<T, Row = T> {
  constructor(private table: string, private columns = "*") {}

  select<K extends keyof T & string>(...names: [K, ...K[]]) {
    return new Query<T, Pick<T, K>>(this.table, names.join(", "));
  }
  build(): Statement<Row> {
    return { sql: `select ${this.columns} from ${this.table}` };
  }
}

const from = <N extends keyof Tables>(table: N) =>
  new Query<Tables[N]>(table);

const statement = from("books")
  .select("title", "year")
  .build();

// Your database driver would supply this.
declare function send<Row>(s: Statement<Row>): Promise<Row[]>;

async function list() {
  const [book] = await send(statement);
  console.log(book.title, book.shelf);
}
