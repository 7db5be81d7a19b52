import ts from "typescript";

export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;
export type Invocation = ts.CallExpression | ts.TaggedTemplateExpression;

/** One step. `.name(args)` has both an access and a call; other links have one of the two. */
export interface LinkSyntax {
  /** The expression whose value is this link's result. */
  node: Access | Invocation;
  access?: Access;
  call?: Invocation;
  /** What the link is applied to, as written: with its parentheses, casts and `await`. */
  receiver: ts.Expression;
  /** How many times the receiver is awaited before the link is applied. */
  awaits: number;
}

export interface ChainSyntax {
  /** The position in `findChains`' result, which the analysis and the trace share. */
  id: number;
  node: ts.Expression;
  head: ts.Expression;
  links: LinkSyntax[];
}

export const isAccess = (node: ts.Node): node is Access =>
  ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);

export const isInvocation = (node: ts.Node): node is Invocation =>
  ts.isCallExpression(node) || ts.isTaggedTemplateExpression(node);

export const calleeOf = (call: Invocation): ts.Expression =>
  ts.isCallExpression(call) ? call.expression : call.tag;

/** Syntax that changes neither a value nor what `this` a call gets. */
export const isWrapper = (node: ts.Node): node is ts.Expression & { expression: ts.Expression } =>
  ts.isParenthesizedExpression(node) ||
  ts.isNonNullExpression(node) ||
  ts.isAssertionExpression(node) ||
  ts.isSatisfiesExpression(node) ||
  ts.isExpressionWithTypeArguments(node);

export function unwrap(expression: ts.Expression): ts.Expression {
  let node = expression;
  while (isWrapper(node)) node = node.expression;
  return node;
}

/** The outermost wrapper around a node, whose parent is what really uses the value. */
export function outermost(expression: ts.Expression): ts.Expression {
  let node = expression;
  while (isWrapper(node.parent)) node = node.parent;
  return node;
}

/** The node that takes an expression's value, past its wrappers and `await`. */
export function userOf(expression: ts.Expression): ts.Node {
  let { parent } = outermost(expression);
  while (ts.isAwaitExpression(parent)) parent = outermost(parent).parent;
  return parent;
}

export function readThroughAwaits(expression: ts.Expression): { inner: ts.Expression; awaits: number } {
  let inner = unwrap(expression);
  let awaits = 0;
  for (; ts.isAwaitExpression(inner); awaits++) inner = unwrap(inner.expression);
  return { inner, awaits };
}

function readLink(node: ts.Expression): Omit<LinkSyntax, "awaits"> | undefined {
  if (isAccess(node)) return { node, access: node, receiver: node.expression };
  if (!isInvocation(node)) return undefined;

  const written = calleeOf(node);
  const callee = unwrap(written);
  // In `(a?.b)()` the short circuit ends between the access and the call, so they are two steps.
  const splitByParentheses = ts.isOptionalChain(callee) && !ts.isOptionalChain(node);
  if (ts.isPropertyAccessExpression(callee) && !splitByParentheses) {
    return { node, access: callee, call: node, receiver: callee.expression };
  }
  const { inner } = readThroughAwaits(written);
  const isHead = !isAccess(inner) && !isInvocation(inner) && !ts.isNewExpression(inner);
  return isHead && !ts.isOptionalChain(node) ? undefined : { node, call: node, receiver: written };
}

/** Reads the chain that ends at `node`. It loops, so no length of chain overflows the stack. */
export function readChain(node: ts.Expression): Pick<ChainSyntax, "head" | "links"> {
  const links: LinkSyntax[] = [];
  let head = node;
  for (let link = readLink(head); link; link = readLink(head)) {
    const { inner, awaits } = readThroughAwaits(link.receiver);
    links.push({ ...link, awaits });
    head = inner;
  }
  return { head, links: links.reverse() };
}

/** The member's name, `[]` or `()`. */
export function linkName({ access }: LinkSyntax): string {
  if (!access) return "()";
  return ts.isPropertyAccessExpression(access) ? access.name.text : "[]";
}

/** The expressions inside a link: its key, or its arguments. */
export function operandsOf({ access, call }: LinkSyntax): readonly ts.Expression[] {
  if (call) return ts.isCallExpression(call) ? call.arguments : [call.template];
  return access && ts.isElementAccessExpression(access) ? [access.argumentExpression] : [];
}

/** Whether the chain is a place that is written to or deleted, so that its last link is never read. */
export function isWriteTarget(expression: ts.Expression): boolean {
  const node = outermost(expression);
  const { parent } = node;
  // `delete f()` makes the call and deletes nothing.
  if (ts.isDeleteExpression(parent)) return !isInvocation(unwrap(node));
  if (ts.isPostfixUnaryExpression(parent)) return true;
  if (ts.isPrefixUnaryExpression(parent)) {
    return (
      parent.operator === ts.SyntaxKind.PlusPlusToken || parent.operator === ts.SyntaxKind.MinusMinusToken
    );
  }
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    return (
      parent.left === node && kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment
    );
  }
  if (ts.isForInStatement(parent) || ts.isForOfStatement(parent)) return parent.initializer === node;
  if (ts.isArrayLiteralExpression(parent)) return isWriteTarget(parent);
  if (ts.isPropertyAssignment(parent)) return parent.initializer === node && isWriteTarget(parent.parent);
  if (ts.isSpreadAssignment(parent)) return isWriteTarget(parent.parent);
  return (
    ts.isSpreadElement(parent) && ts.isArrayLiteralExpression(parent.parent) && isWriteTarget(parent.parent)
  );
}
