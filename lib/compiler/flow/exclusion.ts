import ts from "typescript";
import { isInside } from "./tree";

const leaves = (last: ts.Statement | undefined): boolean =>
  !!last &&
  (ts.isReturnStatement(last) ||
    ts.isThrowStatement(last) ||
    (ts.isBlock(last) && leaves(last.statements.at(-1))));

const endsClause = (last: ts.Statement | undefined): boolean =>
  !!last &&
  (leaves(last) || ts.isBreakStatement(last) || (ts.isBlock(last) && endsClause(last.statements.at(-1))));

function armsOf(node: ts.Node): readonly (ts.Node | undefined)[] {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isIfStatement(node)) return [node.thenStatement, node.elseStatement];
  const isClosed = ({ statements }: ts.CaseOrDefaultClause, at: number, all: readonly unknown[]): boolean =>
    statements.length === 0 || at === all.length - 1 || endsClause(statements.at(-1));
  return ts.isCaseBlock(node) && node.clauses.every(isClosed) ? node.clauses : [];
}

/** Whether one pass through their function runs at most one of the two nodes. */
export function cannotBothRun(one: ts.Node, other: ts.Node): boolean {
  const [first, second] = one.pos < other.pos ? [one, other] : [other, one];
  for (let node = first; node.parent && !ts.isFunctionLike(node); node = node.parent) {
    if (isInside(second, node.parent)) {
      const arms = armsOf(node.parent);
      return arms.includes(node) && arms.some((arm) => arm && arm !== node && isInside(second, arm));
    }
    // A `catch` or `finally` can still run after it.
    const isGuarded = ts.findAncestor(node, ts.isTryStatement) !== undefined;
    if (!isGuarded && ts.isBlock(node.parent) && leaves(node.parent)) return true;
  }
  return false;
}
