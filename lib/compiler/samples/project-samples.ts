// `Make it run` in a project: the samples that reach one chain.
import ts from "typescript";
import { findChains } from "@/lib/compiler/chains/find-chains";
import { lineAt } from "@/lib/compiler/chains/positions";
import {
  descendants,
  hasModifier,
  type Implementation,
  isImplementation,
  isInside,
} from "@/lib/compiler/flow/tree";
import type { Checked } from "@/lib/compiler/project/project";
import type { Survey } from "@/lib/compiler/project/survey";
import { SAMPLE_COMMENTS, type Supplied } from "@/lib/model/samples";
import { applyEdits, type TextEdit } from "@/lib/model/text";
import { Shapes } from "./infer-shapes";
import { HEADER } from "./code/insertion";
import { ENVIRONMENT, isProjectSource, isReference } from "./keep-reached";
import { importer } from "./kits/add-kits";
import { block, bracketed, keyText } from "./code/layout";
import { cannotBeCalled, isPlainlyCalled, nameOfNested, statementOf } from "./project-reach";
import { Reach } from "./code/reach";
import { addedSpans, sampleBlock } from "./sample-blocks";
import { Shape } from "./code/shape";
import {
  ABSENT_GLOBALS,
  findStandIns,
  fixedStandIn,
  isInjection,
  moduleOf,
  silentDatabase,
  type StandIn,
} from "./stand-ins";
import { freshName } from "./code/wrap";
import { CallWriter } from "./write-calls";
import { writeMembers, writeShape, type Writing } from "./write-shape";

function edited(text: string, edits: TextEdit[], at: number | undefined, lacking: string[] = []): Supplied {
  const growth = edits
    .filter(({ start }) => start < (at ?? 0))
    .reduce((sum, edit) => sum + edit.text.length - (edit.end - edit.start), 0);
  return { text: applyEdits(text, edits), lacking, at: at === undefined ? at : at + growth };
}

/** Takes out what an earlier press added. `at` is an offset to keep track of. */
export const withoutSamples = (text: string, at: number | undefined): Supplied =>
  edited(
    text,
    addedSpans(text).map((span) => ({ ...span, text: "" })),
    at,
  );

class ProjectSampler {
  readonly edits: TextEdit[] = [];
  readonly lacking: string[] = [];
  readonly #shapes: Shapes;
  readonly #writer: CallWriter;
  readonly #writing: Writing;
  readonly #imports: ReturnType<typeof importer>;
  /** The functions around the chain, outermost first. */
  readonly #functions: Implementation[] = [];

  constructor(
    private readonly checked: Checked,
    survey: Survey,
    private readonly chain: ts.Node,
  ) {
    const { checker, file } = checked;
    for (let node = chain.parent; node; node = node.parent)
      if (isImplementation(node)) this.#functions.unshift(node);
    this.#imports = importer(survey, []);
    this.#shapes = new Shapes(checked, ABSENT_GLOBALS, (node) => isInside(chain, node), this.#functions);
    this.#writing = {
      isTyped: survey.language !== "js",
      place: 0,
      within: [],
      project: {
        byType: (node, shape, writing) =>
          this.#writer.types.write(checker.getTypeAtLocation(node), shape, writing),
        ready: (type, shape, writing) =>
          silentDatabase(type, file.text, this.#imports.bring) ??
          this.#importedInstance(type, shape, writing),
      },
    };
    this.#writer = new CallWriter(checked, this.#shapes, this.#writing);

    const statement = statementOf(chain);
    const calls = this.#calls(statement);
    this.#callNested();
    const handler =
      calls || this.#functions.every((node) => isPlainlyCalled(checked, node))
        ? undefined
        : this.#functions[0];
    const followed = this.#followedNodes(statement);
    const replaced = findStandIns(checked, followed, handler);
    const usesAngular = followed
      .filter(isReference)
      .filter(({ text }) => !replaced.has(text))
      .some((use) =>
        /^@angular\/(?!core)/.test(moduleOf(checker.getSymbolAtLocation(use)?.declarations?.[0]) ?? ""),
      );
    // Angular's packages are only half compiled, and cannot load unless its compiler has.
    if (usesAngular) this.#insertFirst(sampleBlock(SAMPLE_COMMENTS.data, ['import "@angular/compiler";']));
    const unnamed = this.#functions.find(
      (node) => !(calls && node === this.#functions[0]) && cannotBeCalled(node),
    );
    if (unnamed) this.lacking.push(`a name for the function on line ${lineAt(file, unnamed.getStart())}`);
    const standIns = [...replaced].map(([name, standIn]) => `${name}: ${this.#standIn(standIn)}`);
    if (
      [...standIns, ...(calls ?? []), ...this.edits.map(({ text }) => text)].some((code) =>
        /(?<![\w.])of\(/.test(code),
      )
    )
      if (!checker.resolveName("of", file, ts.SymbolFlags.All, true))
        this.#imports.lines.push('import { of } from "rxjs";');

    const data = [...this.#imports.code()];
    if (standIns.length > 0)
      data.push(
        "// A run uses these in place of the imports and variables of the same names.",
        `Object.assign(globalThis, ${bracketed("{", standIns, "}")});`,
      );
    if (data.length > 0) {
      const after = file.statements.findLast(
        (node) => ts.isImportDeclaration(node) && node.end <= statement.pos,
      );
      const code = sampleBlock(SAMPLE_COMMENTS.data, data);
      if (after) this.#insertAfter(after, code);
      else this.#insertFirst(code);
    }
    if (!calls) this.#insert(statement.getStart(), `${SAMPLE_COMMENTS.kept}\n`);
    else {
      // The project's settings may forbid `await` at the top level.
      const lines = calls.some((code) => /\bawait /.test(code))
        ? [`${block("void (async () =>", calls)})();`]
        : calls;
      this.#insert(file.text.length, sampleBlock(SAMPLE_COMMENTS.call, lines));
    }
  }

  #insert(at: number, text: string): void {
    this.edits.push({ start: at, end: at, text });
  }

  #insertFirst(code: string): void {
    this.#insert(HEADER.exec(this.checked.file.text)?.[0].length ?? 0, `${code.trimStart()}\n`);
  }

  /** After the comment that ends the node's line, if there is one. */
  #insertAfter(node: ts.Node, code: string): void {
    const rest = /^[ \t]*(\/\/.*)?(?=\r?\n|$)/.exec(this.checked.file.text.slice(node.end));
    this.#insert(node.end + (rest?.[0].length ?? 0), rest ? code : `${code}\n`);
  }

  /** The statements that call the chain's outermost function. None if running its own statement has to do. */
  #calls(statement: ts.Statement): string[] | undefined {
    const { file } = this.checked;
    const callable = new Reach(file).callables.find(({ node }) => isInside(this.chain, node));
    const member = ts.findAncestor(
      this.chain,
      (node) => node.parent === statement && ts.isClassElement(node),
    );
    const owner = callable?.owner ?? (member && (statement as ts.ClassDeclaration));
    if (!callable && !owner) return undefined;
    const path = callable ? callable.path : owner?.name?.text;
    const name = (member as ts.ClassElement | undefined)?.name?.getText() ?? "";
    if (!path || name.startsWith("#")) {
      const what = path ? `a use of the private member \`${name}\`` : "a name for the function or class";
      this.lacking.push(`${what} on line ${lineAt(file, (member ?? statement).getStart())}`);
      return [];
    }
    const lines: string[] = [];
    let receiver: string | undefined;
    if (owner && !(member && hasModifier(member as ts.ClassElement, ts.ModifierFlags.Static))) {
      receiver = freshName(file, `sample${path.replace(/\W/g, "")}`);
      const use = this.#shapes.instanceOf(owner);
      lines.push(`const ${receiver} = ${this.#writer.instance(owner, path, this.#writing, use, false)};`);
      const fields = this.#writer.unsetFields(owner).map(([key, code]) => `${keyText(key)}: ${code}`);
      if (fields.length > 0) lines.push(`Object.assign(${receiver}, ${bracketed("{", fields, "}")});`);
    }
    if (!callable) lines.push(`console.log(${receiver ?? path}${name && `["${name}"]`});`);
    else if (!ts.isConstructorDeclaration(callable.node)) lines.push(this.#writer.call(callable, receiver));
    return lines;
  }

  /** A handler that is declared inside a function is called once that function has returned. */
  #callNested(): void {
    for (const node of this.#functions.slice(1)) {
      const name = nameOfNested(node);
      if (!name || isPlainlyCalled(this.checked, node)) continue;
      const statement = ts.findAncestor(name, ts.isStatement)!;
      const margin = /[ \t]*$/.exec(this.checked.file.text.slice(statement.pos, statement.getStart()))![0];
      const call = bracketed(`${name.text}(`, this.#writer.argumentsFor(node, this.#writing), ")");
      const code = sampleBlock(SAMPLE_COMMENTS.call, [`setTimeout(() => ${call});`]);
      this.#insertAfter(statement, code.replaceAll("\n", `\n${margin}`));
    }
  }

  /** The code that the sample calls will run, as far as it is in this file. */
  #followedNodes(statement: ts.Statement): ts.Node[] {
    const { entered } = this.#shapes;
    const isOther = (node: ts.Node): boolean =>
      ts.isDecorator(node) ||
      ts.isTypeNode(node) ||
      (ts.isConstructorDeclaration(node) && node.parent !== statement) ||
      (isImplementation(node) && !entered.has(node));
    const roots = [statement, ...entered].filter((node) => node.getSourceFile() === this.checked.file);
    return roots.flatMap((root) => descendants(root, isOther));
  }

  #standIn({ use, declaration }: StandIn): string {
    const { checker } = this.checked;
    const writing = this.#writing;
    const from = moduleOf(declaration);
    const runsEffects = !!ts.findAncestor(
      this.chain,
      (node) => ts.isCallExpression(node) && /\buse\w*Effect$/.test(node.expression.getText()),
    );
    const fixed = (name: string): string | undefined =>
      fixedStandIn(name, from, runsEffects)?.replace(/: any/g, writing.isTyped ? "$&" : "");
    const shape = this.#shapes.ofVariable(declaration && !from ? declaration : use.text, use.text);
    const byUse = { ...writing, typed: shape };
    if (from === "react" && declaration && !ts.isImportSpecifier(declaration)) {
      const replaced = new Shape();
      const hooks: string[] = [];
      for (const [name, member] of shape.members)
        if (fixed(name)) hooks.push(`${name}: ${fixed(name)}`);
        else if (name.startsWith("use") || member.calls.callback) replaced.members.set(name, member);
      const real = freshName(this.checked.file, "realReact");
      this.#imports.lines.push(`import * as ${real} from "react";`);
      return bracketed("{", [`...${real}`, ...hooks, ...writeMembers(replaced, writing)], "}");
    }
    const isToken = isInjection(use.parent) && use.parent.expression !== use;
    const type = checker.getTypeAtLocation(isToken ? use.parent : use);
    const isData = isToken || use.text === ENVIRONMENT;
    return (
      fixed(use.text) ??
      silentDatabase(type, this.checked.file.text, this.#imports.bring) ??
      (isData ? this.#writer.types.write(type, shape, byUse) : writeShape(shape, byUse))
    );
  }

  /** A real instance of a class that the file imports, unless it is a service that a framework would make. */
  #importedInstance(type: ts.Type, use: Shape, writing: Writing): string | undefined {
    const { checker, file } = this.checked;
    const node = type.getSymbol()?.valueDeclaration;
    if (!node || !ts.isClassDeclaration(node) || !isProjectSource(node.getSourceFile())) return undefined;
    const methods = node.members.filter(ts.isMethodDeclaration);
    const isPlain =
      methods.length > 0 &&
      !ts.getDecorators(node) &&
      !hasModifier(node, ts.ModifierFlags.Abstract) &&
      !methods.some((method) =>
        checker.getSignatureFromDeclaration(method)?.getReturnType().getProperty("then"),
      );
    const imported = checker.resolveName(node.name?.text ?? "", file, ts.SymbolFlags.Alias, true);
    const declaration = imported?.declarations?.[0];
    const from = moduleOf(declaration);
    if (!isPlain || !from || !declaration || checker.getAliasedSymbol(imported).valueDeclaration !== node)
      return undefined;
    const name =
      ts.isTypeOnlyImportDeclaration(declaration) || ts.isImportSpecifier(declaration)
        ? this.#imports.bring(
            ts.isImportSpecifier(declaration) ? imported.name : "default",
            from,
            imported.name,
          )
        : imported.name;
    return this.#writer.instance(node, name, writing, use);
  }
}

/** Adds the samples for the chain that ends at `at`. */
export function addProjectSamples(checked: Checked, survey: Survey, at: number | undefined): Supplied {
  const { text } = checked.file;
  const chain = findChains(checked.file).find(({ node }) => node.end === at);
  if (!chain) return { text, lacking: [], at };
  const { edits, lacking } = new ProjectSampler(checked, survey, chain.node);
  return edited(text, lacking.length > 0 ? [] : edits, at, lacking);
}
