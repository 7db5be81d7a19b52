// Everything that touches sql.js.
import type { Database, SqlJsStatic, Statement } from "sql.js";
import { SqliteError } from "./errors";
import { type SqlValue, toSqlValue } from "./parameters";

export interface Engine extends SqlJsStatic {
  _sqlite3_bind_double(statement: number, position: number, value: number): number;
}

export type Callback = (...args: unknown[]) => unknown;

const ONLY_COMMENTS = /^(?:[\s;]|--.*(?:\n|$)|\/\*(?:(?!\*\/)[^])*(?:\*\/|$))*$/;
const MAY_CHANGE_TRANSACTION = /\b(?:begin|commit|end|rollback|savepoint|release)\b/i;
const MAY_CHANGE_TABLES = /\b(?:create|drop|alter|rollback)\b/i;
const TABLE_NAMES =
  "select name from sqlite_schema where type in ('table', 'view') and name not glob 'sqlite_*'";

let engine: Engine;

export function setEngine(started: Engine): void {
  engine = started;
}

// The declarations of sql.js lack `create_aggregate`, and the options of `get`.
type DatabaseWithAggregates = Database & {
  create_aggregate(name: string, parts: Record<string, Callback>): void;
};
const rowOf = (statement: Statement, useBigInt: boolean): unknown[] =>
  Reflect.apply(statement.get, statement, [null, { useBigInt }]);

const fromSqlValue = (value: unknown): unknown => (value instanceof Uint8Array ? Buffer.from(value) : value);

/** sql.js binds a whole number as an integer, and better-sqlite3 as a float, so that `? / 2` keeps its half. */
function bind(statement: Statement, values: SqlValue[]): void {
  statement.bind(values as never);
  // The pointer is the first field, under a minified name.
  const [pointer] = Object.values(statement);
  values.forEach(
    (value, at) => typeof value === "number" && engine._sqlite3_bind_double(pointer, at + 1, value),
  );
}

/** Its public fields are kept current, so that the lens never has to query. */
export class Connection {
  isOpen = true;
  isInTransaction = false;
  tables: string[] = [];
  rowsWritten = 0;
  openIterators = 0;
  isUnsafe = false;
  usesBigInts = false;
  readonly #database: Database = new engine.Database();
  readonly #counters = this.#database.prepare("select total_changes(), changes(), last_insert_rowid()");
  /** What a registered function threw. SQLite would pass on only its message. */
  #thrown?: { error: unknown };

  constructor(readonly log?: (source: string) => void) {
    this.#database.run("pragma foreign_keys = on; pragma journal_mode = memory");
  }

  forbidWrites(): void {
    this.#database.run("pragma query_only = on");
  }

  requireOpen(): void {
    if (!this.isOpen) throw new TypeError("The database connection is not open");
  }

  requireIdle(): void {
    this.requireOpen();
    if (this.openIterators > 0 && !this.isUnsafe)
      throw new TypeError("This database connection is busy executing a query");
  }

  /** Checks that the source is one valid statement. */
  columnsOf(source: string): string[] {
    this.requireOpen();
    const statements = this.#database.iterateStatements(source);
    try {
      const { done, value } = statements.next();
      if (done) throw new RangeError("The supplied SQL string contains no statements");
      if (!ONLY_COMMENTS.test(statements.getRemainingSQL()))
        throw new RangeError("The supplied SQL string contains more than one statement");
      return value.getColumnNames();
    } catch (error) {
      throw this.#translate(error);
    } finally {
      (statements as Iterator<Statement>).return?.();
    }
  }

  exec(source: string): void {
    this.requireIdle();
    this.log?.(source);
    try {
      this.#database.run(source);
    } catch (error) {
      throw this.#fail(error);
    }
    this.#refresh(source);
  }

  /** Prepares anew each time, since nothing would free a statement that the program has dropped. */
  *rows(
    source: string,
    values: SqlValue[],
    useBigInt: boolean,
  ): Generator<[names: string[], row: unknown[]], void> {
    this.requireOpen();
    this.log?.(source);
    let statement: Statement | undefined;
    try {
      statement = this.#database.prepare(source);
      bind(statement, values);
      const names = statement.getColumnNames();
      while (statement.step()) yield [names, rowOf(statement, useBigInt).map(fromSqlValue)];
    } catch (error) {
      throw this.#fail(error);
    } finally {
      statement?.free();
      if (this.isOpen) this.#refresh(source);
    }
  }

  counters(): { total: number; changes: number; lastRowId: bigint } {
    this.#counters.step();
    const [total, changes, lastRowId] = rowOf(this.#counters, true) as bigint[];
    this.#counters.reset();
    return { total: Number(total), changes: Number(changes), lastRowId };
  }

  /** An arity of -1 takes any number of arguments. */
  addFunction(name: string, arity: number, body: Callback): void {
    this.#database.create_function(
      name,
      this.#callback(arity, (...args) => resultOf(body(...args))),
    );
  }

  addAggregate(name: string, arity: number, start: Callback, step: Callback, result: Callback): void {
    (this.#database as DatabaseWithAggregates).create_aggregate(name, {
      init: this.#callback(0, start),
      step: this.#callback(arity + 1, step),
      finalize: this.#callback(1, (total) => resultOf(result(total))),
    });
  }

  close(): void {
    if (!this.isOpen) return;
    this.requireIdle();
    this.#database.close();
    this.isOpen = this.isInTransaction = false;
  }

  /** sql.js reads the arity from `length`. */
  #callback(length: number, body: Callback): Callback {
    const callback: Callback = (...args) => {
      try {
        return body(...args.map(fromSqlValue));
      } catch (error) {
        this.#thrown = { error };
        throw new Error("A registered function threw.");
      }
    };
    return Object.defineProperty(callback, "length", { value: length });
  }

  #translate(error: unknown): unknown {
    const thrown = this.#thrown;
    this.#thrown = undefined;
    if (thrown) return thrown.error;
    return error instanceof Error && "errcode" in error && "code" in error
      ? new SqliteError(error.message, String(error.code))
      : error;
  }

  /** An error can roll a transaction back. */
  #fail(error: unknown): unknown {
    const translated = this.#translate(error);
    if (this.isOpen) this.#refresh("rollback");
    return translated;
  }

  #refresh(source: string): void {
    this.rowsWritten = this.counters().total;
    if (MAY_CHANGE_TABLES.test(source))
      this.tables = this.#database.exec(TABLE_NAMES)[0]?.values.map(String) ?? [];
    if (!MAY_CHANGE_TRANSACTION.test(source)) return;
    // sql.js does not export SQLite's own test, but `begin` fails inside a transaction.
    try {
      this.#database.run("begin; commit");
      this.isInTransaction = false;
    } catch {
      this.isInTransaction = true;
    }
  }
}

/** sql.js would turn a bigint into null. */
function resultOf(value: unknown): SqlValue {
  if (typeof value !== "bigint") return toSqlValue(value);
  if (Number.isSafeInteger(Number(value))) return Number(value);
  throw new RangeError("A registered function cannot return an integer beyond 2 ** 53 here.");
}
