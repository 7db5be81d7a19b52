import { Column, Param, Placeholder, Table } from "drizzle-orm";
import type { LensKit } from "@/lib/sandbox/values/lens-kit";
import type { DrizzleClasses } from "./classes";
import { InertCopier } from "@/lib/libraries/shared/sql-inert-copy";
import { NeedsReadersCode } from "@/lib/libraries/shared/sql-text";

/** Stands for a parameter that only the reader's code could give. */
export class UnknownParameter {
  constructor(
    readonly label: string,
    readonly input: unknown[] = [],
  ) {}

  /** It must not end up inside the SQL or inside another parameter. */
  toString(): never {
    throw new NeedsReadersCode();
  }
}

/** These encode with the global `Buffer`, which the reader can replace. */
const BLOB_COLUMNS = ["SQLiteBigInt", "SQLiteBlobJson"];

const hasAddedToJson = (): boolean => "toJSON" in Array.prototype || "toJSON" in BigInt.prototype;

/** Lets the SQL be built around the values that a column would get from the reader's code. */
function standInForCallbacks(column: Column): void {
  if (column.defaultFn) Object.assign(column, { defaultFn: () => new UnknownParameter("$defaultFn") });
  if (column.onUpdateFn) Object.assign(column, { onUpdateFn: () => new UnknownParameter("$onUpdateFn") });
  const encode = column.mapToDriverValue;
  column.mapToDriverValue = (value) => {
    if (value instanceof UnknownParameter) return value;
    try {
      const isRisky =
        BLOB_COLUMNS.includes(column.columnType) || (column.dataType === "json" && hasAddedToJson());
      if (!isRisky) return encode.call(column, value);
    } catch (error) {
      if (!(error instanceof NeedsReadersCode)) throw error;
    }
    return new UnknownParameter("encoded", [value]);
  };
}

export function createCopier(kit: LensKit, classes: DrizzleClasses): InertCopier {
  if (!classes.isCoreIntact()) throw new NeedsReadersCode();
  const verdicts = new Map<object, boolean>();
  return new InertCopier(kit, {
    isLibraryClass(prototype) {
      if (!verdicts.has(prototype)) verdicts.set(prototype, classes.isIntact(prototype));
      return verdicts.get(prototype) === true;
    },
    libraryFunction: classes.libraryFunction,
    isSkipped: (owner, key) => key === "session" && !kit.inherits(owner, Table.prototype),
    adjust(copy) {
      if (kit.inherits(copy, Column.prototype)) standInForCallbacks(copy as Column);
    },
  });
}

/** The text of a parameter that has no value yet. */
export function pendingText(
  { field, inherits, show }: LensKit,
  parameter: unknown,
  copier?: InertCopier,
): string | undefined {
  const inner = inherits(parameter, Param.prototype) ? field(parameter, "value") : parameter;
  if (inherits(inner, Placeholder.prototype)) return `<placeholder ${show(field(inner, "name"))}>`;
  if (!inherits(parameter, UnknownParameter.prototype)) return undefined;
  const { label, input } = parameter as UnknownParameter;
  return `<${[label, ...input.map((value) => show(copier?.originalOf(value)))].join(" ")}>`;
}
