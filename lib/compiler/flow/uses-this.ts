import ts from "typescript";
import { isWriteTarget } from "@/lib/compiler/chains/syntax";
import { builtInOf, builtInUsesThis } from "./built-ins";
import { implementationsOf, implementationsOfMember } from "./implementations";
import { libraryOf } from "@/lib/compiler/chains/meaning";
import { memoised, type CheckedFile } from "./memo";
import { occurrencesInProject, symbolOf } from "./references";
import { descendants, hasModifier, hasOwnThis, type Implementation, isThisOrSuper } from "./tree";

const readsThis = memoised(
  (_, method: Implementation) =>
    !ts.isArrowFunction(method) &&
    [...method.parameters, method.body].some((part) => descendants(part, hasOwnThis).some(isThisOrSuper)),
);

/** `this.add = this.add.bind(this)`, or any other replacement, in the class or in a subclass. */
const isReplaced = memoised((source, name: string) =>
  occurrencesInProject(source, name).some(
    (node) =>
      ts.isPropertyAccessExpression(node.parent) && node.parent.name === node && isWriteTarget(node.parent),
  ),
);

/** A constructor that writes `this[key]`, or hands `this` to a helper such as `autoBind`, may bind every method. */
const bindsByKey = memoised((_, owner: ts.Node) => {
  const constructors = ts.isClassLike(owner) ? owner.members.filter(ts.isConstructorDeclaration) : [];
  return constructors
    .flatMap((constructor) => descendants(constructor))
    .some((node) => {
      if (!ts.isCallExpression(node) || !node.arguments.some(isThisOrSuper)) return false;
      const callee = node.expression;
      if (ts.isIdentifier(callee)) return /bind/i.test(callee.text);
      if (!ts.isPropertyAccessExpression(callee) || callee.name.text !== "bind") return false;
      return !ts.isPropertyAccessExpression(callee.expression);
    });
});

const allNeedReceiver = (source: CheckedFile, name: string, methods: Implementation[]): boolean =>
  methods.length > 0 &&
  methods.every((method) => readsThis(source, method) && !bindsByKey(source, method.parent)) &&
  !isReplaced(source, name);

/** For a member that is taken by destructuring. */
export const memberNeedsReceiver = (source: CheckedFile, member: ts.Symbol): boolean =>
  allNeedReceiver(source, member.name, implementationsOfMember(source, member));

/** Whether the member is a method that fails when it is called without its object. */
export function needsReceiver(source: CheckedFile, access: ts.PropertyAccessExpression): boolean {
  const symbol = symbolOf(source, access);
  const declaration = symbol?.valueDeclaration;
  if (!symbol || !declaration) return false;
  const builtIn = builtInOf(source, access);
  if (builtIn) return (symbol.flags & ts.SymbolFlags.Method) !== 0 && builtInUsesThis(builtIn);
  // A library's code cannot be read, but a class's methods live on its prototype, where nothing binds them.
  if (libraryOf(symbol))
    return ts.isMethodDeclaration(declaration) && !hasModifier(declaration, ts.ModifierFlags.Static);
  return allNeedReceiver(source, access.name.text, implementationsOf(source, access));
}
