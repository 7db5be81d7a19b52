import type { Callback, Connection } from "./connection";

const BEGINNINGS = {
  default: "BEGIN",
  deferred: "BEGIN DEFERRED",
  immediate: "BEGIN IMMEDIATE",
  exclusive: "BEGIN EXCLUSIVE",
};

function inTransaction(connection: Connection, begin: string, body: Callback): Callback {
  return function (this: unknown, ...args) {
    const isNested = connection.isInTransaction;
    connection.exec(isNested ? "SAVEPOINT nested_transaction" : begin);
    try {
      const result = body.apply(this, args);
      if (typeof (result as PromiseLike<unknown> | undefined)?.then === "function")
        throw new TypeError("Transaction function cannot return a promise");
      connection.exec(isNested ? "RELEASE nested_transaction" : "COMMIT");
      return result;
    } catch (error) {
      // Some errors have already rolled it back.
      if (connection.isInTransaction)
        connection.exec(isNested ? "ROLLBACK TO nested_transaction; RELEASE nested_transaction" : "ROLLBACK");
      throw error;
    }
  };
}

/** `body` as a function that commits when it returns and rolls back when it throws. */
export function transactionOf(connection: Connection, database: object, body: Callback): Callback {
  const kinds = Object.entries(BEGINNINGS).map(
    ([name, begin]) => [name, inTransaction(connection, begin, body)] as const,
  );
  const properties = Object.fromEntries(
    [...kinds, ["database", database] as const].map(([name, value]) => [name, { value }]),
  );
  for (const [, kind] of kinds) Object.defineProperties(kind, properties);
  return kinds[0][1];
}
