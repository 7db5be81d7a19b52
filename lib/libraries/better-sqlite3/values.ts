// Moves values in and out of SQLite's memory. As in better-sqlite3, a number always goes in as a float, so that
// `? / 2` keeps its half.
import type { WasmPointer } from "@sqlite.org/sqlite-wasm";
import { capi, wasm } from "./engine";
import type { SqlValue } from "./parameters";

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

function bytesOf(value: WasmPointer): Uint8Array {
  const start = capi.sqlite3_value_blob(value);
  return wasm.heap8u().slice(start, start + capi.sqlite3_value_bytes(value));
}

export function readValue(value: WasmPointer, useBigInt: boolean): unknown {
  switch (capi.sqlite3_value_type(value)) {
    case capi.SQLITE_INTEGER:
      return useBigInt ? capi.sqlite3_value_int64(value) : capi.sqlite3_value_double(value);
    case capi.SQLITE_FLOAT:
      return capi.sqlite3_value_double(value);
    case capi.SQLITE_TEXT:
      return decoder.decode(bytesOf(value));
    case capi.SQLITE_BLOB:
      return Buffer.from(bytesOf(value));
    default:
      return null;
  }
}

/** Calls one of the `sqlite3_bind_` or `sqlite3_result_` functions, which differ only in their first arguments. */
function writeValue(family: "bind" | "result", target: number[], value: SqlValue): void {
  const write = (type: string, ...args: unknown[]): void =>
    wasm.exports[`sqlite3_${family}_${type}`](...target, ...args);
  if (value === null) return write("null");
  if (typeof value === "number") return write("double", value);
  if (typeof value === "bigint") {
    if (BigInt.asIntN(64, value) !== value)
      throw new RangeError("The bigint is too big for SQLite's 64-bit integers");
    return write("int64", value);
  }
  const [type, bytes] = typeof value === "string" ? ["text", encoder.encode(value)] : ["blob", value];
  write(type, wasm.allocFromTypedArray(bytes), bytes.length, capi.SQLITE_WASM_DEALLOC);
}

export const bindValues = (statement: WasmPointer, values: SqlValue[]): void =>
  values.forEach((value, at) => writeValue("bind", [statement, at + 1], value));

export const setResult = (context: WasmPointer, value: SqlValue): void =>
  writeValue("result", [context], value);
