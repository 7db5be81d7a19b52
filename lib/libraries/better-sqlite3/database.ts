import { type Callback, Connection } from "./connection";
import { unsupported } from "./errors";
import { Statement } from "./statement";
import { transactionOf } from "./transaction";

interface FunctionOptions {
  varargs?: boolean;
  safeIntegers?: boolean;
}

interface AggregateOptions extends FunctionOptions {
  start?: unknown;
  step: Callback;
  result?: Callback;
  inverse?: Callback;
}

function requireType(value: unknown, type: "string" | "function", place = "first argument"): void {
  if (typeof value !== type) throw new TypeError(`Expected ${place} to be a ${type}`);
}

/** Whatever its name, it starts empty and lives in memory. */
export class Database {
  readonly name: string;
  readonly readonly: boolean;
  readonly memory = true;
  readonly #connection: Connection;

  constructor(name: unknown = "", options: { readonly?: boolean; verbose?: Callback } = {}) {
    if (ArrayBuffer.isView(name)) throw unsupported("Opening a serialized database");
    requireType(name ?? "", "string");
    this.name = String(name ?? "");
    this.readonly = options.readonly ?? false;
    const { verbose } = options;
    this.#connection = new Connection(verbose && ((source) => verbose(source)));
    if (this.readonly) this.#connection.forbidWrites();
  }

  get open(): boolean {
    return this.#connection.isOpen;
  }

  get inTransaction(): boolean {
    return this.#connection.isInTransaction;
  }

  prepare(source: string): Statement {
    requireType(source, "string");
    return new Statement(source, this, this.#connection);
  }

  exec(source: string): this {
    requireType(source, "string");
    this.#connection.exec(source);
    return this;
  }

  pragma(source: string, { simple = false } = {}): unknown {
    requireType(source, "string");
    const statement = new Statement(`PRAGMA ${source}`, this, this.#connection);
    if (statement.reader) return simple ? statement.pluck().get() : statement.all();
    statement.run();
    return simple ? undefined : [];
  }

  transaction(body: Callback): Callback {
    requireType(body, "function");
    return transactionOf(this.#connection, this, body);
  }

  function(name: string, ...rest: [Callback] | [FunctionOptions, Callback]): this {
    const [options, body] = rest.length === 1 ? [{}, rest[0]] : rest;
    requireType(body, "function", "last argument");
    this.#checkRegistration(name, options);
    this.#connection.addFunction(name, options.varargs ? -1 : body.length, body);
    return this;
  }

  aggregate(name: string, options: AggregateOptions): this {
    const { start = null, step, result = (total) => total, inverse, varargs } = options;
    requireType(step, "function", 'the "step" option');
    if (inverse) throw unsupported("An aggregate with `inverse`");
    this.#checkRegistration(name, options);
    this.#connection.addAggregate(
      name,
      varargs ? -1 : Math.max(step.length - 1, 0),
      () => (typeof start === "function" ? start() : start),
      (total, ...values) => {
        const next = step(total, ...values);
        return next === undefined ? total : next;
      },
      result,
    );
    return this;
  }

  defaultSafeIntegers(isOn = true): this {
    this.#connection.usesBigInts = isOn;
    return this;
  }

  unsafeMode(isOn = true): this {
    this.#connection.isUnsafe = isOn;
    return this;
  }

  close(): this {
    this.#connection.close();
    return this;
  }

  backup(): never {
    throw unsupported("backup()");
  }

  serialize(): never {
    throw unsupported("serialize()");
  }

  loadExtension(): never {
    throw unsupported("loadExtension()");
  }

  table(): never {
    throw unsupported("table()");
  }

  #checkRegistration(name: string, { safeIntegers }: FunctionOptions): void {
    requireType(name, "string");
    if (safeIntegers) throw unsupported("A function with `safeIntegers`");
    this.#connection.requireIdle();
  }
}
