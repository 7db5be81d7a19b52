import ts from "typescript";
import { type LinkSyntax, readChain } from "@/lib/compiler/chains/syntax";
import { returnsReceiver } from "@/lib/compiler/flow/behaviour";
import { behaviourOfCall } from "@/lib/compiler/flow/calls";
import type { CheckedFile } from "@/lib/compiler/flow/memo";
import {
  declarationOf,
  isSamePlace,
  isUsedInOtherFunction,
  placeText,
  referencesTo,
  symbolOf,
} from "@/lib/compiler/flow/references";
import { isInside, isPlainAssignment } from "@/lib/compiler/flow/tree";
import { memberOf, typeOf } from "@/lib/compiler/flow/types";
import { isSteady } from "./hoisting";

/** `query.where(…);`, or `query = query.where(…);`, with any number of calls. */
export interface CallStatement {
  statement: ts.Statement;
  /** The object, as this statement names it. */
  subject: ts.Expression;
  links: LinkSyntax[];
  chain: ts.Expression;
  reassigns: boolean;
}

export function readCallStatement(statement: ts.Statement | undefined): CallStatement | undefined {
  if (!statement || !ts.isExpressionStatement(statement)) return undefined;
  const { expression } = statement;
  const reassigns = isPlainAssignment(expression);
  const chain = reassigns ? expression.right : expression;
  const all = readChain(chain).links;
  const first = all.findIndex(({ call }) => call);
  const links = first < 0 ? [] : all.slice(first);
  const subject = links.at(0)?.receiver;
  if (!subject || placeText(subject) !== subject.getText()) return undefined;
  // Every link must be a plain `.name(…)` straight after the one before.
  const isPlain = ({ node, access, call, receiver }: LinkSyntax, index: number): boolean =>
    !!access &&
    call?.getStart() === subject.getStart() &&
    !ts.isOptionalChain(node) &&
    receiver === (links[index - 1]?.node ?? subject);
  if (
    !links.every(isPlain) ||
    (reassigns && !(ts.isIdentifier(subject) && isSamePlace(expression.left, subject)))
  )
    return undefined;
  return { statement, subject, links, chain, reassigns };
}

const keepsObject = (source: CheckedFile, { links }: CallStatement): boolean =>
  links.every(({ call }) => call && returnsReceiver(behaviourOfCall(source, call)));

/** The result must offer the same method, and take the same arguments, as the variable did. */
function typesAllow(
  source: CheckedFile,
  result: ts.Expression,
  { subject, links: [{ access }] }: CallStatement,
): boolean {
  const type = typeOf(source, result);
  const method = access && symbolOf(source, access);
  if (!method || !memberOf(source, type, method.name)) return false;
  return source.checker.isTypeAssignableTo(type, typeOf(source, subject));
}

/** In a chain the variable gets its value only at the end, so nothing may look at it before then. */
function canAssignLater(source: CheckedFile, { subject, chain, statement }: CallStatement): boolean {
  const variable = declarationOf(source, subject);
  if (!variable || isUsedInOtherFunction(source, variable)) return false;
  const guard = ts.findAncestor(statement, ts.isTryStatement);
  if (guard && !isInside(variable, guard)) return false;
  return referencesTo(source, variable).every((use) => use === subject || !isInside(use, chain));
}

/** Whether the two statements do the same as one chain. */
export function canJoin(source: CheckedFile, first: CallStatement, second: CallStatement): boolean {
  if (first.reassigns !== second.reassigns || !isSamePlace(first.subject, second.subject)) return false;
  if (!typesAllow(source, first.chain, second)) return false;
  return first.reassigns
    ? canAssignLater(source, second)
    : isSteady(source, first.subject) && keepsObject(source, first);
}

/** The value in `const query = new Query();`, if the run can go on from it and leave the variable as it was. */
export function openingValue(
  source: CheckedFile,
  statement: ts.Statement | undefined,
  run: CallStatement[],
): ts.Expression | undefined {
  if (!statement || !ts.isVariableStatement(statement) || statement.declarationList.declarations.length > 1)
    return undefined;
  const [variable] = statement.declarationList.declarations;
  const value = variable.initializer;
  const { subject, reassigns } = run[0];
  if (!value || variable !== declarationOf(source, subject) || ts.isOptionalChain(value)) return undefined;
  if (!ts.isCallExpression(value) && !(ts.isNewExpression(value) && value.arguments)) return undefined;

  // An annotation can be what gives the value its type arguments, as in `const ids: Set<number> = new Set()`.
  if (variable.type || typeOf(source, value) !== typeOf(source, run[run.length - 1].chain)) return undefined;
  return run.every((call) => canAssignLater(source, call) && (reassigns || keepsObject(source, call)))
    ? value
    : undefined;
}
