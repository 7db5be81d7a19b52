// Adds the data, the stand-ins and the calls that a fragment lacks, as lines of their own.
import ts from "typescript";
import { findChains } from "@/lib/compiler/chains/find-chains";
import { lineAt } from "@/lib/compiler/chains/positions";
import { isWriteTarget } from "@/lib/compiler/chains/syntax";
import { descendants, hasModifier, isInside } from "@/lib/compiler/flow/tree";
import type { Checked } from "@/lib/compiler/project/project";
import type { Survey } from "@/lib/compiler/project/survey";
import { SAMPLE_COMMENTS, type Supplied } from "@/lib/model/samples";
import { applyEdits, type TextEdit } from "@/lib/model/text";
import { type Ambient, unsuppliedAmbients } from "./code/ambients";
import { isTypeUse, isWritten, missingValues } from "./gaps";
import { Shapes } from "./infer-shapes";
import { afterImports, beforeFirstAction } from "./code/insertion";
import { kitsFor } from "./kits/add-kits";
import { block, bracketed, indent, keyText } from "./code/layout";
import { Reach } from "./code/reach";
import { freshName } from "./code/wrap";
import { CallWriter } from "./write-calls";
import { writeClass, writeShape, writeShapeType, type Writing } from "./write-shape";

const MOST_CALLS = 20;

function declareValue(name: string, uses: ts.Identifier[], shapes: Shapes, writing: Writing): string {
  if (isWritten(uses[0])) return `let ${name}${writing.isTyped ? ": any" : ""};`;
  const shape = shapes.ofVariable(name, name);
  if (shape.kind === "class") return writeClass(shape, name, writing);
  return `${uses.some(isWriteTarget) ? "let" : "const"} ${name} = ${writeShape(shape, writing)};`;
}

function declareType(name: string, uses: ts.Identifier[], shapes: Shapes): string {
  const members = uses.flatMap(({ parent }) => (ts.isQualifiedName(parent) ? parent.right.text : []));
  if (members.length > 0)
    return block(
      `declare namespace ${name}`,
      [...new Set(members)].map((member) => `type ${member} = any;`),
    );
  const count = Math.max(
    ...uses.map(({ parent }) => (parent as ts.TypeReferenceNode).typeArguments?.length ?? 0),
  );
  if (count > 0)
    return `type ${name}<${Array.from({ length: count }, (_, at) => `T${at + 1} = any`).join(", ")}> = any;`;
  // The code may make values of the type too, with fields that it never reads.
  const isOnlyGiven = uses.every((use) =>
    ts.findAncestor(use, (node) => ts.isParameter(node) || (ts.isStatement(node) && "quit")),
  );
  const shape = shapes.ofType(name);
  const isRecord =
    shape.members.size > 0 && [...shape.members.values()].every(({ kind }) => kind !== "function");
  return `type ${name} = ${isOnlyGiven && isRecord ? writeShapeType(shape) : "any"};`;
}

/** `isWanted` picks the chains to reach, by id. */
export function addSamples(
  checked: Checked,
  survey: Survey,
  missing: string[],
  wanted: readonly number[],
): Supplied {
  const { checker, file } = checked;
  const found = findChains(file);
  const chains = wanted.map((id) => found[id].node);
  const kits = kitsFor({ checked, survey, undeclared: missing, chains });
  const undeclared = missing.filter((name) => !kits.declares.includes(name));
  const ready = new Map(kits.ready);
  const writing: Writing = { isTyped: survey.language !== "js", place: 0, within: [], ready };
  const values = missingValues(survey, undeclared);
  const shapes = new Shapes(checked, new Set([...undeclared, ...values.keys()]), (node) =>
    chains.some((chain) => isInside(chain, node)),
  );
  const writer = new CallWriter(checked, shapes, writing);
  const lacking: string[] = [];
  const edits: TextEdit[] = [];
  const insert = (at: number, text: string): unknown => edits.push({ start: at, end: at, text });

  // First, since following a function's body adds to the shapes of the names that it uses.
  const reach = new Reach(file);
  const entries = chains.flatMap((chain) => {
    const holder = reach.unreachedAround(chain);
    return holder ? reach.enter(holder) : [];
  });
  for (const { node } of entries) shapes.parametersOf(node);

  const calls = [...kits.calls];
  const instances = new Map<ts.Node, string>();
  for (const entry of entries.slice(0, MOST_CALLS)) {
    const { node, name, owner, path } = entry;
    if (!path || name.startsWith("#")) {
      const what = path ? `a call of the private method \`${name}\`` : "a name for the function or class";
      lacking.push(`${what} on line ${lineAt(file, node.getStart(file))}`);
      continue;
    }
    const isStatic = hasModifier(
      ts.isPropertyDeclaration(node.parent) ? node.parent : node,
      ts.ModifierFlags.Static,
    );
    if (owner && !isStatic && !instances.has(owner)) {
      const isWrapper = owner
        .getFullText(file)
        .trimStart()
        .split(/\n(?=class )/)[0]
        .endsWith(SAMPLE_COMMENTS.wrapper);
      const fields = isWrapper
        ? writer
            .unsetFields(owner)
            .filter(([key]) => !owner.members.some((one) => one.name?.getText() === key))
        : [];
      if (fields.length > 0)
        insert(
          owner.members.pos + 1,
          `${indent([SAMPLE_COMMENTS.data, ...fields.map(([key, code]) => `${keyText(key)} = ${code};`)].join("\n"))}\n\n`,
        );
      instances.set(owner, freshName(file, path[0].toLowerCase() + path.slice(1).replace(/\W/g, "")));
      const setsFields = fields.length < writer.unsetFields(owner).length;
      calls.push(
        `const ${instances.get(owner)} = ${writer.instance(owner, path, writing, undefined, setsFields)};`,
      );
    }
    if (!ts.isConstructorDeclaration(node))
      calls.push(writer.call(entry, owner && !isStatic ? instances.get(owner) : undefined));
  }

  const types = undeclared.flatMap((name) => {
    const uses = survey.freeNames.get(name)?.filter(isTypeUse) ?? [];
    const isClass = values.has(name) && shapes.ofVariable(name, name).kind === "class";
    return uses.length > 0 && writing.isTyped && !isClass ? declareType(name, uses, shapes) : [];
  });
  const data = [
    ...kits.data,
    ...types,
    ...[...values].map(([name, uses]) => declareValue(name, uses, shapes, writing)),
  ];
  if (data.length > 0)
    edits.push(afterImports(file, kits.imports + [SAMPLE_COMMENTS.data, ...data].join("\n")));

  const sampleOf = (node: Ambient): string => {
    const shape = shapes.ofVariable(node, node.name.text);
    const symbol = checker.getSymbolAtLocation(node.name);
    return `${node.name.text}: ${writer.types.write(symbol ? checker.getTypeOfSymbol(symbol) : checker.getAnyType(), shape, writing)}`;
  };
  const ambients = unsuppliedAmbients(file);
  if (ambients.length > 0) {
    const code = `${SAMPLE_COMMENTS.data}\n${bracketed("Object.assign(", ["globalThis", bracketed("{", ambients.map(sampleOf), "}")], ")")};`;
    edits.push(
      beforeFirstAction(file, code, (node) =>
        descendants(node).some(
          (one) => ts.isIdentifier(one) && ambients.some(({ name }) => name.text === one.text),
        ),
      ),
    );
  }
  const text = applyEdits(file.text, edits);
  return {
    text: calls.length > 0 ? `${text.trimEnd()}\n\n${SAMPLE_COMMENTS.call}\n${calls.join("\n")}\n` : text,
    lacking,
  };
}
