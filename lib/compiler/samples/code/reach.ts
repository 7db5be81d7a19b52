// Which of a file's functions its top level can reach. It goes by names alone, so it needs no checker.
import ts from "typescript";
import { unwrap } from "@/lib/compiler/chains/syntax";
import {
  descendants,
  type Implementation,
  isImplementation,
  isInside,
  isPlainAssignment,
} from "@/lib/compiler/flow/tree";

/** A function or method that code at the top level could call. */
export interface Callable {
  node: Implementation;
  /** The name by which code refers to it. Empty for a constructor, and for a method that the language calls. */
  name: string;
  /** For a class's member. */
  owner?: ts.ClassLikeDeclaration;
  /** The expression that gives the function, or the member's class. Absent if it has no name. */
  path?: string;
}

const CALLED_BY_THE_LANGUAGE = /^(toString|toJSON|valueOf|then|next|return)$/;

function inValue(written: ts.Node, name: string, path: string | undefined): Callable[] {
  const node = ts.isExpression(written) ? unwrap(written) : written;
  if (isImplementation(node)) return [{ node, name, path }];
  if (!ts.isObjectLiteralExpression(node) && !ts.isClassLike(node)) return [];
  const members: readonly ts.NamedDeclaration[] = ts.isClassLike(node) ? node.members : node.properties;
  return members.flatMap((member) => {
    const key = member.name && ts.isMemberName(member.name) ? member.name.text : "";
    const value =
      ts.isPropertyAssignment(member) || ts.isPropertyDeclaration(member) ? member.initializer : member;
    if (!ts.isClassLike(node))
      return value && key && !CALLED_BY_THE_LANGUAGE.test(key)
        ? inValue(value, key, path && `${path}.${key}`)
        : [];
    return value && isImplementation(value)
      ? { node: value, name: CALLED_BY_THE_LANGUAGE.test(key) ? "" : key, owner: node, path }
      : [];
  });
}

function callablesIn(statement: ts.Statement): Callable[] {
  if (ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement))
    return inValue(statement, statement.name?.text ?? "default", statement.name?.text);
  if (ts.isExportAssignment(statement)) return inValue(statement.expression, "default", undefined);
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.flatMap(({ name, initializer }) =>
      initializer && ts.isIdentifier(name) ? inValue(initializer, name.text, name.text) : [],
    );
  const assignment =
    ts.isExpressionStatement(statement) && isPlainAssignment(statement.expression) && statement.expression;
  if (!assignment) return [];
  const target = assignment.left.getText();
  // A handler that is assigned to an object is that object's to call.
  return /^(\w+|(module\.)?exports(\.\w+)?|\w+\.prototype\.\w+)$/.test(target)
    ? inValue(assignment.right, target.replace(/.*\./, ""), target)
    : [];
}

/** To export a function, or to name it in a type, is not to use it. */
const usesNothing = (node: ts.Node): boolean =>
  ts.isExportDeclaration(node) ||
  (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) ||
  (ts.isExportAssignment(node) && ts.isIdentifier(node.expression)) ||
  (isPlainAssignment(node) &&
    /^(module\.)?exports\b/.test(node.left.getText()) &&
    !ts.isCallExpression(node.right));

function isUse(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent))
    return !(parent.name === node && isPlainAssignment(parent.parent) && parent.parent.left === parent);
  return (
    (parent as ts.NamedDeclaration).name !== node ||
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isBindingElement(parent)
  );
}

export class Reach {
  readonly callables: Callable[];
  readonly #names = new Set<string>();
  readonly #reached = new Set<Callable>();
  readonly #nodes: Set<ts.Node>;
  readonly #namesIn = new Map<ts.Node, string[]>();

  constructor(file: ts.SourceFile) {
    this.callables = file.statements.flatMap(callablesIn);
    this.#nodes = new Set(this.callables.map(({ node }) => node));
    if (this.callables.length > 0) this.#follow(this.#namesUsedIn(file));
  }

  /** The function that holds a node, if nothing reaches that function. */
  unreachedAround(node: ts.Node): Callable | undefined {
    return this.callables.find((one) => !this.#reached.has(one) && isInside(node, one.node));
  }

  /** The outermost function that nothing reaches and that leads to `target`. It counts as reached from now on. */
  enter(target: Callable): Callable {
    const trail = [target];
    for (;;) {
      const { name } = trail[0];
      const caller = this.callables.find(
        (one) =>
          one.path &&
          !this.#reached.has(one) &&
          !trail.includes(one) &&
          this.#namesUsedIn(one.node).includes(name),
      );
      if (!caller) break;
      trail.unshift(caller);
    }
    for (const one of trail) this.#reached.add(one);
    this.#follow(
      trail.flatMap((one) => [...this.#namesUsedIn(one.node), ...(one.owner && one.path ? [one.path] : [])]),
    );
    return trail[0];
  }

  #namesUsedIn(root: ts.Node): string[] {
    const names =
      this.#namesIn.get(root) ??
      descendants(root, (node) => (node !== root && this.#nodes.has(node)) || usesNothing(node)).flatMap(
        (node) =>
          (ts.isMemberName(node) && isUse(node)) ||
          (ts.isStringLiteral(node) && ts.isElementAccessExpression(node.parent))
            ? node.text
            : [],
      );
    this.#namesIn.set(root, names);
    return names;
  }

  #follow(names: string[]): void {
    for (let fresh = names; fresh.length > 0;) {
      for (const name of fresh) this.#names.add(name);
      const found = this.callables.filter(
        (one) =>
          !this.#reached.has(one) &&
          (!one.owner || this.#names.has(one.path ?? "")) &&
          (!one.name || this.#names.has(one.name)),
      );
      for (const one of found) this.#reached.add(one);
      fresh = found.flatMap(({ node }) => this.#namesUsedIn(node));
    }
  }
}
