import type { Column, Connection } from "./connection";
import { unsupported } from "./errors";
import { type SqlValue, valuesFor } from "./parameters";

type Mode = "raw" | "pluck";

export class Statement {
  readonly reader: boolean;
  readonly #connection: Connection;
  readonly #columns: Column[];
  readonly #parameters: string[];
  #bound?: SqlValue[];
  #mode?: Mode;
  #usesBigInts: boolean;
  #isBusy = false;

  constructor(
    readonly source: string,
    readonly database: object,
    connection: Connection,
  ) {
    this.#connection = connection;
    const { columns, parameters } = connection.describe(source);
    this.#columns = columns;
    this.#parameters = parameters;
    this.#usesBigInts = connection.usesBigInts;
    this.reader = this.#columns.length > 0;
  }

  get busy(): boolean {
    return this.#isBusy;
  }

  run(...args: unknown[]): { changes: number; lastInsertRowid: number | bigint } {
    this.#connection.requireIdle();
    const before = this.#connection.rowsWritten;
    Array.from(this.#rows(args));
    const { changes, lastRowId } = this.#connection.lastWrite();
    // SQLite's `changes()` is that of the last statement that wrote, which may be an earlier one.
    return {
      changes: this.#connection.rowsWritten === before ? 0 : changes,
      lastInsertRowid: this.#usesBigInts ? lastRowId : Number(lastRowId),
    };
  }

  get(...args: unknown[]): unknown {
    const [first] = this.#results(args);
    return first && this.#shape(first);
  }

  all(...args: unknown[]): unknown[] {
    return Array.from(this.#results(args), (row) => this.#shape(row));
  }

  iterate(...args: unknown[]): IterableIterator<unknown> {
    return this.#stream(this.#results(args));
  }

  bind(...args: unknown[]): this {
    if (this.#bound) throw new TypeError("The bind() method can only be invoked once per statement object");
    this.#bound = valuesFor(this.#parameters, args);
    return this;
  }

  raw(isOn = true): this {
    return this.#toggle("raw", isOn);
  }

  pluck(isOn = true): this {
    return this.#toggle("pluck", isOn);
  }

  expand(): never {
    throw unsupported("expand()");
  }

  safeIntegers(isOn = true): this {
    this.#usesBigInts = isOn;
    return this;
  }

  columns(): Column[] {
    this.#requireReader("columns");
    return this.#columns.map((column) => ({ ...column }));
  }

  #requireReader(method: string): void {
    if (!this.reader) throw new TypeError(`The ${method}() method is only for statements that return data`);
  }

  #toggle(mode: Mode, isOn: boolean): this {
    this.#requireReader(mode);
    if (isOn) this.#mode = mode;
    else if (this.#mode === mode) this.#mode = undefined;
    return this;
  }

  #rows(args: unknown[]): ReturnType<Connection["rows"]> {
    if (this.#isBusy) throw new TypeError("This statement is busy executing a query");
    if (this.#bound && args.length > 0) throw new TypeError("This statement already has bound parameters");
    return this.#connection.rows(
      this.source,
      this.#bound ?? valuesFor(this.#parameters, args),
      this.#usesBigInts,
    );
  }

  #results(args: unknown[]): ReturnType<Connection["rows"]> {
    if (!this.reader) throw new TypeError("This statement does not return data. Use run() instead");
    return this.#rows(args);
  }

  *#stream(rows: ReturnType<Connection["rows"]>): IterableIterator<unknown> {
    this.#isBusy = true;
    this.#connection.openIterators++;
    try {
      for (const row of rows) yield this.#shape(row);
    } finally {
      this.#isBusy = false;
      this.#connection.openIterators--;
    }
  }

  #shape([names, row]: [string[], unknown[]]): unknown {
    if (this.#mode) return this.#mode === "raw" ? row : row[0];
    return Object.fromEntries(names.map((name, at) => [name, row[at]]));
  }
}
