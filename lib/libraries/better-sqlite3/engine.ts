import initSqlite, { type Sqlite3Static } from "@sqlite.org/sqlite-wasm";
import bytes from "@sqlite.org/sqlite-wasm/sqlite3.wasm";

/** SQLite's C interface, and the memory that it works in. They are set by `startEngine`. */
export let capi: Sqlite3Static["capi"];
export let wasm: Sqlite3Static["wasm"];

/** These keep databases in the browser's storage. Setting them up would start a worker, or log that it cannot. */
const UNUSED_FILE_SYSTEMS = { kvvfs: true, opfs: true, "opfs-sahpool": true, "opfs-wl": true };

export async function startEngine(): Promise<void> {
  const compiled = await WebAssembly.compile(bytes);
  // SQLite reads this global as it starts, and then deletes it.
  Object.assign(globalThis, { sqlite3ApiConfig: { disable: { vfs: UNUSED_FILE_SYSTEMS } } });
  const options = {
    // Without this, SQLite would fetch its WebAssembly.
    instantiateWasm: (imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) =>
      receive(new WebAssembly.Instance(compiled, imports)),
  };
  // The declarations leave out the options.
  ({ capi, wasm } = await (initSqlite as (options: object) => Promise<Sqlite3Static>)(options));
}
