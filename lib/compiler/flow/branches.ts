import ts from "typescript";
import { type ChainSyntax, type LinkSyntax, unwrap } from "@/lib/compiler/chains/syntax";
import { changesOwnState, returnsReceiver } from "./behaviour";
import { builtInOf, isArrayMethod } from "./built-ins";
import { behaviourOfCall } from "./calls";
import type { CheckedFile } from "./memo";
import { placeOf, placeText } from "./references";
import { isPlainAssignment } from "./tree";
import { presentTypeOf } from "./types";
import { carrierOf } from "./usage";

/** A kept chain that starts by changing a builder which has a name. */
export interface Branch {
  /** The expression that names the builder, its leftmost name, and its text. */
  base: ts.Expression;
  root: ts.Expression;
  place: string;
  /** The links that change the builder and return it. There is at least one. */
  steps: LinkSyntax[];
  /** The call, such as `build`, that makes a product. Without one, the builder itself is kept. */
  finisher?: LinkSyntax;
  /** The variable or property that keeps the result. */
  name?: string;
  isAssigned: boolean;
}

function keeperOf(chain: ChainSyntax): Pick<Branch, "name" | "isAssigned"> | undefined {
  const value = carrierOf(chain.node);
  const keeper = value.parent;
  if (ts.isArrayLiteralExpression(keeper)) return { isAssigned: false };
  if (isPlainAssignment(keeper) && keeper.right === value) {
    return { name: placeText(keeper.left), isAssigned: true };
  }
  if (!ts.isVariableDeclaration(keeper) && !ts.isPropertyAssignment(keeper)) return undefined;
  return { name: ts.isIdentifier(keeper.name) ? keeper.name.text : undefined, isAssigned: false };
}

/** A count or a flag is a reading of an object's running state, and a method that empties the builder starts afresh. */
function makesProduct(source: CheckedFile, { call }: LinkSyntax): boolean {
  if (!call || changesOwnState(behaviourOfCall(source, call))) return false;
  return !(presentTypeOf(source, call).flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike));
}

export function branchOf(source: CheckedFile, chain: ChainSyntax): Branch | undefined {
  const kept = keeperOf(chain);
  const start = chain.links.findIndex(({ call }) => call);
  if (!kept || start < 0) return undefined;
  const links = chain.links.slice(start);
  const { receiver, access } = links[0];
  const place = placeOf(receiver);
  const builtIn = access && builtInOf(source, access);
  // Arrays that are sorted in place have their own rule, and `query = query.where(…)` is no branch.
  if (!place || (builtIn && isArrayMethod(builtIn)) || (kept.isAssigned && kept.name === placeText(receiver)))
    return undefined;

  const end = links.findIndex(
    ({ call, awaits }) => !call || awaits > 0 || !returnsReceiver(behaviourOfCall(source, call)),
  );
  const finisher = end < 0 ? undefined : links[end];
  const steps = links
    .slice(0, end < 0 ? undefined : end)
    .filter(({ call }) => call && changesOwnState(behaviourOfCall(source, call)));
  if (steps.length === 0 || (finisher && !makesProduct(source, finisher))) return undefined;
  return { ...kept, base: unwrap(receiver), root: place.root, place: place.path.join("."), steps, finisher };
}
