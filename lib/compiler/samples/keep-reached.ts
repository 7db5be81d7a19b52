// Cuts a project down to the declarations that the sample calls reach.
import ts from "typescript";
import { descendants, hasModifier, isPlainAssignment } from "@/lib/compiler/flow/tree";
import type { Checked } from "@/lib/compiler/project/project";
import { runsInPart } from "@/lib/model/samples";
import { applyEdits, type Span } from "@/lib/model/text";
import { isKept, sampleBlocks } from "./sample-blocks";

/** Methods that set a value up, so that its declaration is not whole without them. */
const SETS_UP = /^(extend|set|add|push)$/;
const CALLED_BY_THE_LANGUAGE = /^(toString|toJSON|valueOf|then|next|return)$/;

/** The usual name of a project's checked settings. Its stand-in serves every module that imports it. */
export const ENVIRONMENT = "env";

export const isProjectSource = (file: ts.SourceFile): boolean =>
  !file.isDeclarationFile && !/\/node_modules\/|\.json$/.test(file.fileName);

const runsNothing = (node: ts.Node): boolean =>
  ts.isDecorator(node) ||
  (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) ||
  ts.isInterfaceDeclaration(node) ||
  (ts.isHeritageClause(node) && node.token === ts.SyntaxKind.ImplementsKeyword);

/** Whether an identifier reads a variable, and does not name a declaration or a member. */
export const isReference = (node: ts.Node): node is ts.Identifier =>
  ts.isIdentifier(node) &&
  (ts.isShorthandPropertyAssignment(node.parent) ||
    ((node.parent as ts.NamedDeclaration).name !== node &&
      (node.parent as ts.BindingElement).propertyName !== node));

const isImportedOrExported = (node: ts.Node): boolean =>
  ts.isImportSpecifier(node) ||
  ts.isImportClause(node) ||
  ts.isNamespaceImport(node) ||
  ts.isExportSpecifier(node);

/** The name whose value a statement such as `sizes.set(…)` or `limits.most = 3` completes. */
function setUpBy(statement: ts.Statement): ts.Identifier | undefined {
  if (!ts.isExpressionStatement(statement)) return undefined;
  const { expression } = statement;
  const callee = ts.isCallExpression(expression) && expression.expression;
  let root: ts.Node | false = isPlainAssignment(expression)
    ? expression.left
    : callee && ts.isPropertyAccessExpression(callee) && SETS_UP.test(callee.name.text) && callee;
  while (root && (ts.isPropertyAccessExpression(root) || ts.isElementAccessExpression(root)))
    root = root.expression;
  return root && ts.isIdentifier(root) ? root : undefined;
}

/** The entries of `Object.assign(globalThis, { … })`. */
function standInsOf(statement: ts.Statement): ts.PropertyAssignment[] {
  const call = ts.isExpressionStatement(statement) && statement.expression;
  const [target, values] = call && ts.isCallExpression(call) ? call.arguments : [];
  return target?.getText() === "globalThis" && values && ts.isObjectLiteralExpression(values)
    ? values.properties.filter(ts.isPropertyAssignment)
    : [];
}

class Reached {
  readonly files = new Set<ts.SourceFile>();
  /** Top-level statements, and the parts of imports and exports. */
  readonly nodes = new Set<ts.Node>();
  /** The members of the sampled classes that no reached code has named so far. */
  readonly unusedMembers = new Set<ts.ClassElement>();
  /** The code of the stand-in for the project's settings. */
  readonly environment: string | undefined;
  readonly #symbols = new Set<ts.Symbol>();
  readonly #names = new Set<string>();
  readonly #waiting: ts.Node[] = [];
  readonly #checker: ts.TypeChecker;
  readonly #standIns: string[];

  constructor(private readonly checked: Checked) {
    const { file, checker } = checked;
    this.#checker = checker;
    const blocks = sampleBlocks(file.text);
    const samples = file.statements.filter((node) =>
      blocks.some(({ start, end }) => start <= node.getStart() && node.getStart() < end),
    );
    const standIns = samples.flatMap(standInsOf);
    this.#standIns = standIns.map(({ name }) => name.getText());
    this.environment = standIns.find(({ name }) => name.getText() === ENVIRONMENT)?.initializer.getText();
    const made = samples.flatMap((node) => descendants(node)).filter(ts.isNewExpression);
    for (const node of file.statements.filter(ts.isClassDeclaration)) {
      const isSampled = made.some(
        ({ expression, parent }) =>
          ts.isVariableDeclaration(parent) && expression.getText() === node.name?.text,
      );
      // A base class, or a computed name, may use any member.
      const isOpen = node.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
      if (!isSampled || isOpen || /\bthis\s*\[|[(,.]\s*this\s*[,)}]/.test(node.getText())) continue;
      for (const member of node.members) {
        const { name } = member;
        const isPlainData =
          ts.isPropertyDeclaration(member) && !descendants(member, runsNothing).some(isReference);
        if (name && ts.isMemberName(name) && !CALLED_BY_THE_LANGUAGE.test(name.text) && !isPlainData)
          this.unusedMembers.add(member);
      }
    }

    this.#addFile(file);
    for (const node of [...samples, ...file.statements.filter(isKept)]) this.#keep(node);
    while (this.#waiting.length > 0) {
      for (let node = this.#waiting.pop(); node; node = this.#waiting.pop()) this.#follow(node);
      for (const member of this.unusedMembers)
        if (this.nodes.has(member.parent) && this.#names.has(member.name!.getText())) {
          this.unusedMembers.delete(member);
          this.#waiting.push(member);
        }
      for (const statement of [...this.files].flatMap(({ statements }) => statements)) {
        const name = setUpBy(statement);
        const symbol = name && checker.getSymbolAtLocation(name);
        if (
          symbol?.declarations?.some((one) => one.getSourceFile() === statement.parent) &&
          this.#symbols.has(symbol)
        )
          this.#keep(statement);
      }
    }
  }

  /** Other modules run before the stand-ins are set, so the settings are replaced where they are declared. */
  givesEnvironment({ parent, pos }: ts.Node): boolean {
    const isValue = ts.isVariableDeclaration(parent) && parent.initializer?.pos === pos;
    return (
      !!this.environment &&
      isValue &&
      parent.name.getText() === ENVIRONMENT &&
      hasModifier(parent, ts.ModifierFlags.Export) &&
      parent.getSourceFile() !== this.checked.file
    );
  }

  #addFile(file: ts.SourceFile): void {
    if (this.files.has(file) || !isProjectSource(file)) return;
    this.files.add(file);
    // What a CommonJS module exports is known only once all of it has run.
    const isWhole = file !== this.checked.file && !ts.isExternalModule(file);
    for (const node of file.statements)
      if (
        isWhole ||
        (ts.isExportDeclaration(node) && !node.exportClause) ||
        (ts.isExportAssignment(node) && node.isExportEquals)
      )
        this.#keep(node);
  }

  #keep(statement: ts.Node): void {
    if (this.nodes.has(statement)) return;
    this.nodes.add(statement);
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement))
      return void this.#waiting.push(statement);
    const module = statement.moduleSpecifier && this.#checker.getSymbolAtLocation(statement.moduleSpecifier);
    for (const file of module?.declarations?.filter(ts.isSourceFile) ?? []) this.#addFile(file);
  }

  #follow(root: ts.Node): void {
    const checker = this.#checker;
    const isClosed = (node: ts.Node): boolean =>
      runsNothing(node) || this.givesEnvironment(node) || this.unusedMembers.has(node as ts.ClassElement);
    const variable = (name: string, at: ts.Node): ts.Symbol | undefined =>
      checker.resolveName(name, at, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, true);
    for (const node of descendants(root, isClosed)) {
      if (this.givesEnvironment(node)) continue;
      if (ts.isMemberName(node) || ts.isStringLiteralLike(node)) this.#names.add(node.text);
      if (isReference(node)) {
        const member = ts.isPropertyAccessExpression(node.parent) ? node.parent.name.text : undefined;
        const symbol = ts.isShorthandPropertyAssignment(node.parent)
          ? checker.getShorthandAssignmentValueSymbol(node.parent)
          : checker.getSymbolAtLocation(node);
        const isReplaced = node.getSourceFile() === this.checked.file && this.#standIns.includes(node.text);
        if (!isReplaced) this.#reach(symbol, member);
      } else if (ts.isJsxOpeningLikeElement(node) || ts.isJsxOpeningFragment(node)) {
        const { jsxFactory = "React", jsxFragmentFactory = "React" } =
          this.checked.program.getCompilerOptions();
        for (const [name] of [jsxFactory.split("."), jsxFragmentFactory.split(".")])
          if (node.getSourceFile() !== this.checked.file || !this.#standIns.includes(name))
            this.#reach(variable(name, node));
      } else if (ts.isCallExpression(node) && /^(import|require)$/.test(node.expression.getText()))
        this.#reach(node.arguments[0] && checker.getSymbolAtLocation(node.arguments[0]));
    }
  }

  /** `member` is what is read from it, which for a module is all that has to be kept. */
  #reach(symbol: ts.Symbol | undefined, member?: string): void {
    if (!symbol) return;
    const isNew = !this.#symbols.has(symbol);
    const module = symbol.declarations?.find(ts.isSourceFile);
    if (module) {
      if (!isProjectSource(module) || (!isNew && member === undefined)) return;
      if (member === undefined) this.#symbols.add(symbol);
      this.#addFile(module);
      for (const one of this.#checker.getExportsOfModule(symbol))
        if (member === undefined || one.name === member) this.#reach(one);
      return;
    }
    this.#symbols.add(symbol);
    const declarations = symbol.declarations?.filter((node) => isProjectSource(node.getSourceFile())) ?? [];
    for (const node of isNew ? declarations : []) {
      this.#addFile(node.getSourceFile());
      if (isImportedOrExported(node)) this.nodes.add(node);
      const statement = ts.findAncestor(node, ({ parent }) => !!parent && ts.isSourceFile(parent));
      if (statement) this.#keep(statement);
    }
    if (symbol.flags & ts.SymbolFlags.Alias && declarations.length > 0) {
      const next = this.#checker.getImmediateAliasedSymbol(symbol);
      if (isNew || this.#checker.getAliasedSymbol(symbol).flags & ts.SymbolFlags.ValueModule)
        this.#reach(next, member);
    }
  }
}

/** What to blank out of a statement that is kept. */
function unusedParts(statement: ts.Statement, { nodes, unusedMembers }: Reached): Span[] {
  const { text } = statement.getSourceFile();
  const span = (node: ts.Node): Span => ({ start: node.getStart(), end: node.end });
  const withComma = (node: ts.Node): Span => ({
    start: node.getStart(),
    end: node.end + (/^\s*,/.exec(text.slice(node.end, statement.end))?.[0].length ?? 0),
  });
  const isUnused = (node: ts.Node): boolean =>
    ts.isDecorator(node) || unusedMembers.has(node as ts.ClassElement);
  return descendants(statement, isUnused).flatMap((node) => {
    if (isUnused(node)) return span(node);
    if (!isImportedOrExported(node) || nodes.has(node)) return [];
    if (ts.isImportClause(node)) return node.name ? withComma(node.name) : [];
    return ts.isNamespaceImport(node) ? { start: node.parent.name!.end, end: node.end } : withComma(node);
  });
}

/**
 * For a text with sample calls: the opened file and the project's modules that those calls reach, by file name.
 * Every other top-level statement, import and decorator is blanked out, so all lines and offsets stay.
 */
export function keepReached(checked: Checked): Map<string, string> | undefined {
  if (!runsInPart(checked.file.text)) return undefined;
  const reached = new Reached(checked);
  return new Map(
    [...reached.files].map(({ fileName, text, statements }) => {
      const blank = ({ start, end }: Span): string => text.slice(start, end).replace(/[^\r\n]/g, " ");
      const edits = statements.flatMap((node) => {
        if (reached.nodes.has(node))
          return unusedParts(node, reached).map((part) => ({ ...part, text: blank(part) }));
        const whole = { start: node.getStart(), end: node.end };
        // The semicolon keeps the statements on either side apart.
        return { ...whole, text: `;${blank(whole).slice(1)}` };
      });
      const value = statements
        .flatMap((node) =>
          reached.nodes.has(node) && ts.isVariableStatement(node) ? node.declarationList.declarations : [],
        )
        .flatMap(({ initializer }) => initializer ?? [])
        .find((node) => reached.givesEnvironment(node));
      if (!value) return [fileName, applyEdits(text, edits)];
      const span = { start: value.getStart(), end: value.end };
      edits.push({ ...span, text: blank(span).replace(/^ {0,4}/, "$$e()") });
      return [fileName, `${applyEdits(text, edits)}\nfunction $e() { return ${reached.environment}; }`];
    }),
  );
}
