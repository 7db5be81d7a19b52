import ts from "typescript";
import { isAny } from "@/lib/compiler/chains/type-text";
import {
  type BuiltInMethod,
  builtInMethod,
  callbackPlaces,
  type Owner,
  OWNERS,
} from "@/lib/model/built-in-methods";
import {
  argumentAt,
  type Behaviour,
  behaviour,
  OPAQUE,
  partOf,
  RECEIVER,
  SHALLOW_COPY,
  UNKNOWN,
  WHOLLY_NEW,
} from "./behaviour";
import { ownerByShape } from "./call-shapes";
import { type CheckedFile, memoised } from "./memo";
import { passedTypesOf } from "./passed-types";
import { symbolOf } from "./references";
import { memberOf, typeOf } from "./types";

/** A function of the standard library. `owner` is the interface that declares it, or empty for a global. */
export interface BuiltIn {
  owner: string;
  name: string;
  /** Its entry in the table, which is empty for a function that is not listed. */
  method: BuiltInMethod;
}

/** The table's name for an interface that has methods in it. */
function tableOwner(owner: string): Owner | undefined {
  if (owner.endsWith("Array")) return "Array";
  if (owner === "IteratorObject") return "Iterator";
  return OWNERS.find((known) => known === owner.replace(/^(Readonly|Weak)(?=Map$|Set$)/, ""));
}

function builtInDeclaring({ program }: CheckedFile, symbol: ts.Symbol | undefined): BuiltIn | undefined {
  const declaration = symbol?.declarations?.at(0);
  if (!symbol || !declaration || !program.isSourceFileDefaultLibrary(declaration.getSourceFile()))
    return undefined;
  const { parent } = declaration;
  const isMember = ts.isInterfaceDeclaration(parent) || ts.isClassDeclaration(parent);
  const owner = (isMember && parent.name?.text) || "";
  return { owner, name: symbol.name, method: builtInMethod(tableOwner(owner), symbol.name) };
}

/** For an untyped receiver, the callers in the file decide. Where they show nothing, the shape of the call does. */
function builtInOnUntyped(source: CheckedFile, access: ts.PropertyAccessExpression): BuiltIn | undefined {
  const name = access.name.text;
  const passed = passedTypesOf(source, access.expression).map((type) =>
    builtInDeclaring(source, memberOf(source, type, name)),
  );
  if (passed.length > 0)
    return passed.every((one) => one?.owner === passed[0]?.owner) ? passed[0] : undefined;
  const owner = ownerByShape(access);
  return owner && { owner, name, method: builtInMethod(owner, name) };
}

export const builtInOf = memoised((source, callee: ts.Expression): BuiltIn | undefined =>
  ts.isPropertyAccessExpression(callee) && isAny(typeOf(source, callee.expression))
    ? builtInOnUntyped(source, callee)
    : builtInDeclaring(source, symbolOf(source, callee)),
);

export const isArrayMethod = ({ owner }: BuiltIn): boolean => owner.endsWith("Array");

const words = (text: string): Set<string> => new Set(text.split(" "));

const COLLECTION = /Array$|^(Readonly|Weak)?(Map|Set)$|^URLSearchParams$/;
// The functions of these owners, and these globals, have no effect beyond what the table says.
const VALUE_OWNERS = words("String Number BigInt Boolean Math JSON Date RegExp Object");
const QUIET_STATICS = /^(Array|Object|Number|String|Date|Map)Constructor$/;
const QUIET_GLOBALS = words(
  "String Number BigInt Boolean Symbol Array Error structuredClone parseInt parseFloat isNaN isFinite " +
    "encodeURI encodeURIComponent decodeURI decodeURIComponent",
);

/** Whether an array method of this name changes the array and returns it, as `sort` does. */
export const returnsChangedArray = (name: string): boolean =>
  builtInMethod("Array", name).returns === "target";

function collectionBehaviour(method: BuiltInMethod): Behaviour {
  const { mutates, returns, calls } = method;
  const element = [partOf(RECEIVER)];
  const passes = calls === "reducer" ? [[argumentAt(1)], element] : [element];
  // An item that was removed is no longer part of the receiver.
  const reads = returns === "item" && !mutates ? element : [UNKNOWN];
  return behaviour({
    returns: returns === "target" ? [RECEIVER] : returns === "copy" ? [SHALLOW_COPY] : reads,
    writes: mutates ? [RECEIVER] : [],
    accumulates: mutates === "adds",
    callbacks: callbackPlaces(method).map((index) => ({ index, passes })),
  });
}

export function builtInBehaviour({ owner, name, method }: BuiltIn): Behaviour {
  if (COLLECTION.test(owner)) return collectionBehaviour(method);
  if (owner === "IteratorObject" && method.returns === "copy") return behaviour({ returns: [SHALLOW_COPY] });
  if (method.mutates) {
    const target = owner.endsWith("Constructor") ? argumentAt(0) : RECEIVER;
    return behaviour({ returns: [method.returns === "target" ? target : WHOLLY_NEW], writes: [target] });
  }
  const callbacks = callbackPlaces(method).map((index) => ({ index, passes: [] }));
  if (QUIET_STATICS.test(owner) && name !== "fromAsync") {
    const result = name === "getPrototypeOf" ? UNKNOWN : name === "create" ? WHOLLY_NEW : SHALLOW_COPY;
    return behaviour({ returns: [result], callbacks });
  }
  const isQuiet = owner ? VALUE_OWNERS.has(owner) : QUIET_GLOBALS.has(name);
  return isQuiet ? behaviour({ returns: [WHOLLY_NEW], callbacks }) : OPAQUE;
}

const NEEDS_RECEIVER = words(
  "String Number Date RegExp Promise PromiseConstructor EventTarget AbortController",
);

export const builtInUsesThis = ({ owner }: BuiltIn): boolean =>
  COLLECTION.test(owner) || NEEDS_RECEIVER.has(owner);
