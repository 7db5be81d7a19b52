// The real package is a native add-on, so sql.js stands behind its interface.
import startSqlJs from "sql.js/dist/sql-wasm-browser.js";
import bytes from "sql.js/dist/sql-wasm-browser.wasm";
import { SmallBuffer } from "./buffer";
import { type Engine, setEngine } from "./connection";
import { Database } from "./database";
import { SqliteError } from "./errors";

async function startEngine(): Promise<Engine> {
  const compiled = await WebAssembly.compile(bytes);
  const options = {
    useOldExtensionFunctions: false,
    // Without this, sql.js would fetch its WebAssembly.
    instantiateWasm: (imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) =>
      receive(new WebAssembly.Instance(compiled, imports)),
  };
  return (await startSqlJs(options as never)) as Engine;
}

/** Unlike a class, the real constructor can be called without `new`. */
function openDatabase(...args: unknown[]): Database {
  return Reflect.construct(Database, args, new.target ?? Database);
}
Object.defineProperty(openDatabase, "name", { value: "Database" });
Object.assign(openDatabase, { prototype: Database.prototype, SqliteError });

export const modules = {
  async "better-sqlite3"(): Promise<Record<string, unknown>> {
    setEngine(await startEngine());
    // Blobs are Buffers, and Drizzle's blob columns use the global.
    if (!("Buffer" in globalThis)) Object.assign(globalThis, { Buffer: SmallBuffer });
    return { default: openDatabase, SqliteError };
  },
};
