import ts from "typescript";
import { libraryOf } from "@/lib/compiler/chains/meaning";
import {
  type ChainSyntax,
  isAccess,
  type LinkSyntax,
  operandsOf,
  outermost,
} from "@/lib/compiler/chains/syntax";
import { returnsReceiver } from "@/lib/compiler/flow/behaviour";
import { behaviourOfCall } from "@/lib/compiler/flow/calls";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import { declarationOf, referencesTo, symbolOf } from "@/lib/compiler/flow/references";
import { memberOf, presentTypeOf, typeOf } from "@/lib/compiler/flow/types";
import { isDropped } from "@/lib/compiler/flow/usage";
import { nameSpan, quote, quoteLink } from "@/lib/compiler/flow/wording";
import { chainOntoDeclaration } from "@/lib/compiler/pitfalls/fixes/chain-onto-declaration";
import type { Finding, Rule, RuleContext } from "./rule";
import { isRejected } from "./statements";

function changesReceiver(source: CheckedFile, { access, call }: LinkSyntax): boolean {
  const method = access && symbolOf(source, access);
  if (!call || !method) return false;
  const steps = libraryOf(method)?.steps;
  if (!steps) return returnsReceiver(behaviourOfCall(source, call));
  const offersItAgain = memberOf(source, presentTypeOf(source, call), method.name) !== undefined;
  return !!steps.typesChanges && !steps.except?.includes(method.name) && offersItAgain;
}

/** Without the `this` that follows a class's own type arguments. */
function typeArgumentsOf(type: ts.Type): readonly ts.Type[] {
  const { typeArguments = [], target } = type as Partial<ts.TypeReference>;
  return type.aliasTypeArguments ?? typeArguments.slice(0, target?.typeParameters?.length);
}

/** A builder that gathers keys starts from `never` and adds literals. */
const isUnionMember = ({ flags }: ts.Type): boolean =>
  (flags & (ts.TypeFlags.Never | ts.TypeFlags.Literal | ts.TypeFlags.Union)) !== 0;

/** Whether the type after the step says something that the type before it does not. */
function addsToType(source: CheckedFile, { receiver, node }: LinkSyntax): boolean {
  const { checker } = source;
  const [before, after] = [receiver, node].map((value) => presentTypeOf(source, value));
  if (after.isIntersection()) return !checker.isTypeAssignableTo(before, after);
  const [old, fresh] = [before, after].map(typeArgumentsOf);
  // A base class may have more type parameters than the variable's class.
  return old.slice(0, fresh.length).some((argument, index) => {
    const next = fresh[index];
    const isWider = isUnionMember(argument) && !checker.isTypeAssignableTo(next, argument);
    return isWider || !checker.isTypeAssignableTo(argument, next);
  });
}

function endOfChain(head: ts.Expression): ts.Expression {
  let node = outermost(head);
  while ((isAccess(node.parent) || ts.isCallExpression(node.parent)) && node.parent.expression === node)
    node = outermost(node.parent);
  return node;
}

/** `typeof app` that goes on into another type, a generic function of its library, or a use that the compiler rejects. */
function readsType(context: RuleContext, use: ts.Expression, step: LinkSyntax): boolean {
  const { parent } = use;
  if (ts.isTypeQueryNode(parent))
    return !ts.isParameter(parent.parent) && !ts.isVariableDeclaration(parent.parent);
  if (use.pos < step.node.end) return false;
  if (ts.isCallExpression(parent) && parent.expression !== use) {
    const callee = symbolOf(context, parent.expression);
    const isGeneric = typeOf(context, parent.expression)
      .getCallSignatures()
      .some((one) => one.typeParameters);
    const isFunction = !!callee && !(callee.flags & ts.SymbolFlags.ClassMember);
    return isGeneric && isFunction && libraryOf(callee)?.steps?.typesChanges === true;
  }
  const chain = endOfChain(use);
  const kept = ts.isVariableDeclaration(chain.parent) ? referencesTo(context, chain.parent) : [];
  // Only an error that names what the step added, as `"port"` in `add("port", 80)`, is surely this step's doing.
  const keys = operandsOf(step).filter(ts.isStringLiteralLike);
  const namesKey = (value: ts.Expression): boolean => keys.some(({ text }) => value.getText().includes(text));
  return [chain, ...kept.map(endOfChain)].some((value) => namesKey(value) && isRejected(context, value));
}

function inspect(context: RuleContext, { head, links, node }: ChainSyntax): Finding | undefined {
  if (!ts.isIdentifier(head) || links.length === 0 || !isDropped(node)) return undefined;
  const variable = declarationOf(context, head);
  if (!variable || !ts.isVariableDeclaration(variable) || variable.type) return undefined;
  const step = links.find((link) => link.call && addsToType(context, link));
  if (!step || !links.every((link) => changesReceiver(context, link)) || isRejected(context, node))
    return undefined;
  if (!referencesTo(context, variable).some((use) => readsType(context, use, step))) return undefined;
  const name = quote(head.text);
  return {
    ...nameSpan(step, context.file),
    message: `${quoteLink(step)} changes ${name}, but only the type of its result records that. The result is dropped, so the code that uses the type of ${name} does not see this step.`,
    fix: chainOntoDeclaration(context, variable, head, node),
  };
}

export const droppedType: Rule = {
  name: "dropped-type",
  lesson: "middleware-chains",
  find: (context) => context.chains.flatMap((chain) => inspect(context, chain) ?? []),
};
