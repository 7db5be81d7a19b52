import type { WasmPointer } from "@sqlite.org/sqlite-wasm";
import { capi, wasm } from "./engine";
import { SqliteError } from "./errors";
import { type SqlValue, toSqlValue } from "./parameters";
import { bindValues, readValue, setResult } from "./values";

export type Callback = (...args: unknown[]) => unknown;
export type Column = Record<"name" | "column" | "table" | "database" | "type", string | null>;

const POINTER_SIZE = 4;
const ONLY_COMMENTS = /^(?:[\s;]|--.*(?:\n|$)|\/\*(?:(?!\*\/)[^])*(?:\*\/|$))*$/;
const MAY_CHANGE_TABLES = /\b(?:create|drop|alter|rollback)\b/i;
/** A virtual table keeps its data in tables of the type `shadow`, which the program did not create. */
const TABLE_NAMES = `select name from sqlite_schema
  where type in ('table', 'view') and name not glob 'sqlite_*'
  and name not in (select name from pragma_table_list where type = 'shadow')`;

const listOf = <Item>(length: number, itemAt: (at: number) => Item): Item[] =>
  Array.from({ length }, (_, at) => itemAt(at));

const columnsOf = (statement: WasmPointer): Column[] =>
  listOf(capi.sqlite3_column_count(statement), (at) => ({
    name: capi.sqlite3_column_name(statement, at),
    column: capi.sqlite3_column_origin_name(statement, at),
    table: capi.sqlite3_column_table_name(statement, at),
    database: capi.sqlite3_column_database_name(statement, at),
    type: capi.sqlite3_column_decltype(statement, at),
  }));

const rowOf = (statement: WasmPointer, useBigInt: boolean): unknown[] =>
  listOf(capi.sqlite3_column_count(statement), (at) =>
    readValue(capi.sqlite3_column_value(statement, at), useBigInt),
  );

const argumentsOf = (count: number, list: WasmPointer): unknown[] =>
  listOf(count, (at) => readValue(wasm.peekPtr(list + at * POINTER_SIZE), false));

function openInMemory(): WasmPointer {
  return wasm.scopedAllocCall(() => {
    const database = wasm.scopedAlloc(POINTER_SIZE);
    const flags = capi.SQLITE_OPEN_READWRITE | capi.SQLITE_OPEN_CREATE;
    capi.sqlite3_open_v2(":memory:", database, flags, 0);
    return wasm.peekPtr(database);
  });
}

/** One open database. Its public fields are kept current, so that the lens never has to query. */
export class Connection {
  isOpen = true;
  isInTransaction = false;
  tables: string[] = [];
  rowsWritten = 0;
  openIterators = 0;
  isUnsafe = false;
  usesBigInts = false;
  readonly #database = openInMemory();
  /** What a registered function threw. SQLite would pass on only its message. */
  #thrown?: { error: unknown };

  constructor(readonly log?: (source: string) => void) {
    this.#exec("pragma foreign_keys = on");
  }

  forbidWrites(): void {
    this.#exec("pragma query_only = on");
  }

  requireOpen(): void {
    if (!this.isOpen) throw new TypeError("The database connection is not open");
  }

  requireIdle(): void {
    this.requireOpen();
    if (this.openIterators > 0 && !this.isUnsafe)
      throw new TypeError("This database connection is busy executing a query");
  }

  /** Checks that the source is one valid statement. A parameter with no name is `?`. */
  describe(source: string): { columns: Column[]; parameters: string[] } {
    this.requireOpen();
    const statement = this.#prepare(source);
    const parameters = listOf(
      capi.sqlite3_bind_parameter_count(statement),
      (at) => capi.sqlite3_bind_parameter_name(statement, at + 1) ?? "?",
    );
    const columns = columnsOf(statement);
    capi.sqlite3_finalize(statement);
    return { columns, parameters };
  }

  exec(source: string): void {
    this.requireIdle();
    this.log?.(source);
    try {
      this.#exec(source);
    } finally {
      this.#refresh(source);
    }
  }

  *rows(
    source: string,
    values: SqlValue[],
    useBigInt: boolean,
  ): Generator<[names: string[], row: unknown[]], void> {
    this.requireOpen();
    this.log?.(source);
    try {
      yield* this.#rows(source, values, useBigInt);
    } finally {
      this.#refresh(source);
    }
  }

  /** Of the last statement that wrote. */
  lastWrite(): { changes: number; lastRowId: bigint } {
    return {
      changes: capi.sqlite3_changes(this.#database),
      lastRowId: capi.sqlite3_last_insert_rowid(this.#database),
    };
  }

  /** An arity of -1 takes any number of arguments. */
  addFunction(name: string, arity: number, body: Callback): void {
    const call = this.#callback((context, args) => setResult(context, toSqlValue(body(...args))));
    this.#register(name, arity, call, 0, 0);
  }

  addAggregate(name: string, arity: number, start: Callback, step: Callback, result: Callback): void {
    // Each group that is being added up has its own address.
    const totals = new Map<WasmPointer, unknown>();
    const groupOf = (context: WasmPointer): WasmPointer => capi.sqlite3_aggregate_context(context, 1);
    const totalOf = (group: WasmPointer): unknown => (totals.has(group) ? totals.get(group) : start());
    const add = this.#callback((context, args) => {
      const group = groupOf(context);
      totals.set(group, step(totalOf(group), ...args));
    });
    const finish = this.#callback((context) => {
      const group = groupOf(context);
      const total = totalOf(group);
      totals.delete(group);
      // SQLite also finishes a group whose step has failed.
      if (!this.#thrown) setResult(context, toSqlValue(result(total)));
    });
    this.#register(name, arity, 0, add, finish);
  }

  close(): void {
    if (!this.isOpen) return;
    this.requireIdle();
    capi.sqlite3_close_v2(this.#database);
    this.isOpen = this.isInTransaction = false;
  }

  #exec(source: string): void {
    this.#check(capi.sqlite3_exec(this.#database, source, 0, 0, 0));
  }

  #prepare(source: string): WasmPointer {
    return wasm.scopedAllocCall(() => {
      const [out, tail] = [wasm.scopedAlloc(POINTER_SIZE), wasm.scopedAlloc(POINTER_SIZE)];
      const text = wasm.scopedAllocCString(source, false);
      this.#check(capi.sqlite3_prepare_v3(this.#database, text, -1, 0, out, tail));
      const statement = wasm.peekPtr(out);
      if (!statement) throw new RangeError("The supplied SQL string contains no statements");
      if (ONLY_COMMENTS.test(wasm.cstrToJs(wasm.peekPtr(tail)) ?? "")) return statement;
      capi.sqlite3_finalize(statement);
      throw new RangeError("The supplied SQL string contains more than one statement");
    });
  }

  /** Prepares anew each time, since nothing would free a statement that the program has dropped. */
  *#rows(source: string, values: SqlValue[], useBigInt: boolean): ReturnType<Connection["rows"]> {
    const statement = this.#prepare(source);
    try {
      bindValues(statement, values);
      const names = listOf(capi.sqlite3_column_count(statement), (at) =>
        capi.sqlite3_column_name(statement, at),
      );
      while (this.#check(capi.sqlite3_step(statement)) === capi.SQLITE_ROW)
        yield [names, rowOf(statement, useBigInt)];
    } catch (error) {
      capi.sqlite3_reset(statement);
      throw error;
    } finally {
      // A write that was not read to its end commits here, and a deferred constraint can fail it.
      this.#check(capi.sqlite3_finalize(statement));
    }
  }

  /** Gives a function that SQLite can call. An exception must not pass through SQLite's own frames. */
  #callback(body: (context: WasmPointer, args: unknown[]) => void): (...args: number[]) => void {
    return (context, count = 0, list = 0) => {
      try {
        body(context, argumentsOf(count, list));
      } catch (error) {
        this.#thrown ??= { error };
        capi.sqlite3_result_error(context, "A registered function threw.", -1);
      }
    };
  }

  /** The functions go in as pointers, because the package's own wrappers would read an empty blob as null. */
  #register(name: string, arity: number, ...parts: (((...args: number[]) => void) | 0)[]): void {
    const [call, step, finish] = parts.map(
      (part, at) => part && wasm.installFunction(part, at === 2 ? "v(p)" : "v(pip)"),
    );
    this.#check(
      capi.sqlite3_create_function(this.#database, name, arity, capi.SQLITE_UTF8, 0, call, step, finish),
    );
  }

  /** Throws the error that a result code stands for. */
  #check(result: number): number {
    if (result === capi.SQLITE_OK || result === capi.SQLITE_ROW || result === capi.SQLITE_DONE) return result;
    const thrown = this.#thrown;
    this.#thrown = undefined;
    if (thrown) throw thrown.error;
    const code = capi.sqlite3_extended_errcode(this.#database);
    throw new SqliteError(capi.sqlite3_errmsg(this.#database), capi.sqlite3_js_rc_str(code));
  }

  #refresh(source: string): void {
    if (!this.isOpen) return;
    const wasInTransaction = this.isInTransaction;
    this.isInTransaction = !capi.sqlite3_get_autocommit(this.#database);
    this.rowsWritten = capi.sqlite3_total_changes(this.#database);
    // An error can roll a transaction back, and its tables with it.
    if (MAY_CHANGE_TABLES.test(source) || wasInTransaction !== this.isInTransaction)
      this.tables = Array.from(this.#rows(TABLE_NAMES, [], false), ([, [name]]) => String(name));
  }
}
