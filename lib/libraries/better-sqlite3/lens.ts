import { Database } from "./database";
import { Statement } from "./statement";
import type { CreateLenses } from "@/lib/sandbox/values/lens-kit";
import { lensByPrototype } from "@/lib/libraries/shared/lens-by-prototype";
import { sqlText } from "@/lib/libraries/shared/sql-text";

export const createLenses: CreateLenses = (kit) => {
  const { field } = kit;

  function databaseText(database: Database): string {
    const connection = field(database, "#connection");
    if (!field(connection, "isOpen")) return "SQLite database, closed";
    const tables = field(connection, "tables") as string[];
    const written = field(connection, "rowsWritten");
    return [
      `SQLite database with ${tables.map((name) => `"${name}"`).join(", ") || "no tables"}`,
      written ? `, ${written} ${written === 1 ? "row" : "rows"} written` : "",
      field(connection, "isInTransaction") ? ", in a transaction" : "",
    ].join("");
  }

  function statementText(statement: Statement): string {
    const notes = [field(statement, "#mode"), field(statement, "#usesBigInts") && "safe integers"];
    return sqlText(
      kit,
      field(statement, "source") as string,
      field(statement, "#bound") as unknown[] | undefined,
      notes.filter((note) => typeof note === "string"),
    );
  }

  return [
    lensByPrototype([
      [Database.prototype, (database: Database) => ({ text: databaseText(database) })],
      [Statement.prototype, (statement: Statement) => ({ text: statementText(statement) })],
    ]),
  ];
};
