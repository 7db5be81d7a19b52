import ts from "typescript";
import { unwrap } from "@/lib/compiler/chains/syntax";
import { memoised, type CheckedFile } from "./memo";

export type Implementation = ts.FunctionLikeDeclaration & { body: ts.ConciseBody };

export const isImplementation = (node: ts.Node): node is Implementation =>
  ts.isFunctionLike(node) && "body" in node && node.body !== undefined;

export const isInlineFunction = (node: ts.Node): node is ts.ArrowFunction | ts.FunctionExpression =>
  ts.isArrowFunction(node) || ts.isFunctionExpression(node);

/** `root` and what is in it, in source order, without recursion. It stays outside the nodes that `isClosed` picks. */
export function descendants(root: ts.Node, isClosed?: (node: ts.Node) => boolean): ts.Node[] {
  const found: ts.Node[] = [];
  const waiting = [root];
  const children: ts.Node[] = [];
  const note = (child: ts.Node): void => void children.push(child);
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    found.push(node);
    if (isClosed?.(node)) continue;
    ts.forEachChild(node, note);
    for (let child = children.pop(); child; child = children.pop()) waiting.push(child);
  }
  return found;
}

const nodesIn = memoised((_, file: ts.SourceFile) => descendants(file));
export const allNodes = (source: CheckedFile): ts.Node[] => nodesIn(source, source.file);

export const isInside = (node: ts.Node, outer: ts.Node): boolean =>
  outer.pos <= node.pos && node.end <= outer.end;

export const enclosingFunction = (node: ts.Node): ts.Node | undefined =>
  ts.findAncestor(node.parent, ts.isFunctionLike);

/** Whether code in this node has another `this` than the code around it. */
export const hasOwnThis = (node: ts.Node): boolean =>
  (ts.isFunctionLike(node) && !ts.isArrowFunction(node)) || ts.isPropertyDeclaration(node);

export const isThisOrSuper = ({ kind }: ts.Node): boolean =>
  kind === ts.SyntaxKind.ThisKeyword || kind === ts.SyntaxKind.SuperKeyword;

export const hasModifier = (node: ts.Declaration, flag: ts.ModifierFlags): boolean =>
  (ts.getCombinedModifierFlags(node) & flag) !== 0;

export const isConst = (node: ts.Node): boolean =>
  (ts.getCombinedNodeFlags(node) & ts.NodeFlags.BlockScoped) === ts.NodeFlags.Const;

export const isAssignment = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) &&
  node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
  node.operatorToken.kind <= ts.SyntaxKind.LastAssignment;

export const isPlainAssignment = (node: ts.Node): node is ts.AssignmentExpression<ts.EqualsToken> =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;

export const isShortCircuit = ({ operatorToken: { kind } }: ts.BinaryExpression): boolean =>
  kind === ts.SyntaxKind.AmpersandAmpersandToken ||
  kind === ts.SyntaxKind.BarBarToken ||
  kind === ts.SyntaxKind.QuestionQuestionToken;

export const returnStatements = ({ body }: Implementation): ts.ReturnStatement[] =>
  descendants(body, ts.isFunctionLike).filter(ts.isReturnStatement);

export const returnedExpressions = (implementation: Implementation): ts.Expression[] =>
  ts.isBlock(implementation.body)
    ? returnStatements(implementation).flatMap(({ expression }) => expression ?? [])
    : [implementation.body];

/** The expressions that may give this one its value, through `?:`, `&&`, `||` and `??`, each as written. */
export function alternatives(expression: ts.Expression): ts.Expression[] {
  const found: ts.Expression[] = [];
  const waiting = [expression];
  for (let written = waiting.pop(); written; written = waiting.pop()) {
    const node = unwrap(written);
    if (ts.isConditionalExpression(node)) waiting.push(node.whenFalse, node.whenTrue);
    else if (ts.isBinaryExpression(node) && isShortCircuit(node)) waiting.push(node.right, node.left);
    else found.push(written);
  }
  return found;
}

/** Whether the code has an `await` or a `yield`, which cannot move into another function. */
export const pauses = (code: ts.Node): boolean =>
  descendants(code, ts.isFunctionLike).some(
    (node) => ts.isAwaitExpression(node) || ts.isYieldExpression(node),
  );
