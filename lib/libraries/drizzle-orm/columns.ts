import type { Column } from "drizzle-orm";
import { NeedsReadersCode } from "@/lib/libraries/shared/sql-text";

export interface ColumnBuilder {
  config: Partial<Column> & { primaryKey?: boolean; autoIncrement?: boolean };
  foreignKeyConfigs?: unknown[];
  build(table: object): Column;
}

/** A custom type's name comes from the reader's function. */
function typeOf(builder: ColumnBuilder): string {
  try {
    return builder.build({}).getSQLType();
  } catch (error) {
    if (error instanceof NeedsReadersCode) return "custom type";
    throw error;
  }
}

/** The table is left out, because a column of an alias would name the wrong one. */
function definitionText(
  type: string,
  config: ColumnBuilder["config"],
  show: (value: unknown) => string,
): string {
  const { name, primaryKey, autoIncrement, notNull, isUnique, generated, generatedIdentity } = config;
  return [
    name && (config.columnType?.startsWith("MySql") ? `\`${name}\`` : `"${name}"`),
    type,
    primaryKey && "primary key",
    autoIncrement && "autoincrement",
    notNull && "not null",
    isUnique && "unique",
    config.default !== undefined && `default ${show(config.default)}`,
    config.defaultFn && "default <$defaultFn>",
    config.onUpdateFn && "on update <$onUpdateFn>",
    generated && `generated as ${show(generated.as)}`,
    generatedIdentity &&
      `generated ${generatedIdentity.type === "always" ? "always" : "by default"} as identity`,
  ]
    .filter((part) => part)
    .join(" ");
}

/** Takes an inert copy, as `columnBuilderText` does. */
export const columnText = (
  column: Column,
  name: string | undefined,
  show: (value: unknown) => string,
): string => definitionText(column.getSQLType(), { ...Reflect.get(column, "config"), name }, show);

export const columnBuilderText = (builder: ColumnBuilder, show: (value: unknown) => string): string =>
  definitionText(typeOf(builder), builder.config, show) +
  " references …".repeat(builder.foreignKeyConfigs?.length ?? 0);
