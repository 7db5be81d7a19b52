export class SqliteError extends Error {
  constructor(
    message: string,
    readonly code: string,
  ) {
    super(message);
  }
}
Object.defineProperty(SqliteError.prototype, "name", {
  value: "SqliteError",
  writable: true,
  configurable: true,
});

export const unsupported = (feature: string): Error =>
  new Error(
    `${feature} is not available here, where better-sqlite3 is an in-memory database in WebAssembly.`,
  );
