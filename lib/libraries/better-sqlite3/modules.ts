// The real package is a native add-on, so SQLite's WebAssembly build stands behind its interface.
import { SmallBuffer } from "./buffer";
import { Database } from "./database";
import { startEngine } from "./engine";
import { SqliteError } from "./errors";

/** Unlike a class, the real constructor can be called without `new`. */
function openDatabase(...args: unknown[]): Database {
  return Reflect.construct(Database, args, new.target ?? Database);
}
Object.defineProperty(openDatabase, "name", { value: "Database" });
Object.assign(openDatabase, { prototype: Database.prototype, SqliteError });

export const modules = {
  async "better-sqlite3"(): Promise<Record<string, unknown>> {
    await startEngine();
    // Blobs are Buffers, and Drizzle's blob columns use the global.
    if (!("Buffer" in globalThis)) Object.assign(globalThis, { Buffer: SmallBuffer });
    return { default: openDatabase, SqliteError };
  },
};
