// A `declare const enum` has no code, so a file that is compiled alone needs its values from the checker.
import ts from "typescript";

const { factory } = ts;

type Members = [name: string, value: string | number][];

/** The members of each such enum that a file reads, by where the enum's name ends. */
export type EnumUses = [end: number, members: Members][];

const declared = new WeakMap<ts.SourceFile, string[]>();
const inProgram = new WeakMap<ts.Program, Set<string>>();

function memberNamesIn(node: ts.Node): string[] {
  if (ts.isEnumDeclaration(node)) return node.members.map(({ name }) => ("text" in name ? name.text : ""));
  if (ts.isModuleDeclaration(node)) return node.body ? memberNamesIn(node.body) : [];
  return ts.isSourceFile(node) || ts.isModuleBlock(node) ? node.statements.flatMap(memberNamesIn) : [];
}

/** The checker is asked only about these names. */
function memberNames(program: ts.Program): Set<string> {
  const namesOf = (file: ts.SourceFile): string[] => {
    if (!declared.has(file))
      declared.set(file, /\bconst\s+enum\b/.test(file.text) ? memberNamesIn(file) : []);
    return declared.get(file) ?? [];
  };
  const names = inProgram.get(program) ?? new Set(program.getSourceFiles().flatMap(namesOf));
  inProgram.set(program, names);
  return names;
}

const isAmbient = (node: ts.Declaration): boolean =>
  node.getSourceFile().isDeclarationFile || !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient);

export function enumUsesIn(program: ts.Program, file: ts.SourceFile | undefined): EnumUses {
  const names = memberNames(program);
  const uses: EnumUses = [];
  function note(owner: ts.Expression): void {
    const checker = program.getTypeChecker();
    const named = checker.getSymbolAtLocation(owner);
    const symbol = named && named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
    if (!symbol || !(symbol.flags & ts.SymbolFlags.ConstEnum)) return;
    const members = (symbol.declarations ?? [])
      .filter(ts.isEnumDeclaration)
      .filter(isAmbient)
      .flatMap((one) => [...one.members])
      .map((one): Members[number] => [
        "text" in one.name ? one.name.text : "",
        checker.getConstantValue(one) ?? 0,
      ]);
    if (members.length > 0) uses.push([owner.end, members]);
  }
  function visit(node: ts.Node): void {
    if (ts.isPropertyAccessExpression(node) && names.has(node.name.text)) note(node.expression);
    if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression))
      if (names.has(node.argumentExpression.text)) note(node.expression);
    ts.forEachChild(node, visit);
  }
  if (file && names.size > 0) visit(file);
  return uses;
}

function literalOf(value: string | number): ts.Expression {
  if (typeof value === "string") return factory.createStringLiteral(value);
  const size = factory.createNumericLiteral(Math.abs(value));
  return value < 0 ? factory.createPrefixMinus(size) : size;
}

/** Writes an object of the members in place of the enum's name. */
export function inlineEnums(uses: EnumUses): ts.TransformerFactory<ts.SourceFile> {
  const byEnd = new Map(uses);
  return (context) => {
    function visit(node: ts.Node): ts.Node {
      const members = (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) && byEnd.get(node.end);
      if (!members) return ts.visitEachChild(node, visit, context);
      const properties = members.map(([name, value]) =>
        factory.createPropertyAssignment(factory.createStringLiteral(name), literalOf(value)),
      );
      return factory.createParenthesizedExpression(factory.createObjectLiteralExpression(properties));
    }
    return (file) => (byEnd.size > 0 ? ts.visitEachChild(file, visit, context) : file);
  };
}
