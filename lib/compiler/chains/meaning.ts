import ts from "typescript";
import type { Meaning } from "@/lib/model/chain";
import { LIBRARIES, libraryNamed } from "@/lib/libraries/catalogue";
import type { Library } from "@/lib/model/library";
import { isAny, printType } from "./type-text";

const LOADED_PACKAGE = /^\/packages\/[\da-f]{8}\/node_modules\//;
const PACKAGE_IN_PATH = /.*\/node_modules\/(?:@types\/)?([^/]+)\//;

/** Nothing for a copy that the reader has loaded, since an entry describes the version on offer. */
export function libraryOf(symbol: ts.Symbol | undefined): Library | undefined {
  const path = symbol?.declarations?.at(0)?.getSourceFile().fileName ?? "";
  return LOADED_PACKAGE.test(path) ? undefined : libraryNamed(PACKAGE_IN_PATH.exec(path)?.[1]);
}

const PATHS = LIBRARIES.flatMap((library) =>
  (library.standsFor ?? []).map(({ label, path }) => ({ library, label, parts: path.split(" ") })),
);

function follow(checker: ts.TypeChecker, type: ts.Type, part: string): ts.Type | undefined {
  if (part === "()") return type.getCallSignatures().at(0)?.getReturnType();
  if (part === "await") return checker.getAwaitedType(type);
  if (part === "[]") return type.getNumberIndexType();
  const member = type.getProperty(part);
  return member && checker.getTypeOfSymbol(member);
}

/** What a library's type stands for, such as a query's row or a schema's output. */
export function meaningsOf(checker: ts.TypeChecker, type: ts.Type): Meaning[] | undefined {
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) || checker.isArrayType(type))
    return undefined;
  const meanings: Meaning[] = [];
  for (const { library, label, parts } of PATHS) {
    if (libraryOf(type.getProperty(parts[0])) !== library || meanings.some((one) => one.label === label))
      continue;
    const found = parts.reduce<ts.Type | undefined>(
      (from, part) => from && follow(checker, from, part),
      type,
    );
    const printed = found && !isAny(found) && printType(checker, found, ts.NodeBuilderFlags.InTypeAlias);
    if (printed && printed.type !== meanings.at(0)?.type) meanings.push({ label, ...printed });
  }
  return meanings.length > 0 ? meanings : undefined;
}
