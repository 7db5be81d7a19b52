import ts from "typescript";
import { abbreviate, type Span } from "@/lib/model/text";
import { createMemberComparer } from "./members";
import type { Chain, Step } from "@/lib/model/chain";
import { pipeStages } from "./pipe-stages";
import { endsLine, lineAt, linkAnchor, linkSpan, spanOf } from "./positions";
import { type ChainSyntax, isWriteTarget, linkName, outermost } from "./syntax";
import { classNameOf, isErrorType, typeText } from "./type-text";

const TEXT_LENGTH = 90;

function oneLine(file: ts.SourceFile, { start, end }: Span): string {
  const text = file.text
    .slice(start, Math.min(end, start + TEXT_LENGTH * 10))
    .replace(/([([])\s*\n\s*/g, "$1")
    .replace(/,?\s*\n\s*([)\]])/g, "$1")
    .replace(/\s*\n\s*(\??\.(?!\.))?/g, (_, dot?: string) => dot ?? " ");
  return abbreviate(text, TEXT_LENGTH);
}

function variableOf(chain: ChainSyntax): string | undefined {
  let node = outermost(chain.node);
  while (ts.isAwaitExpression(node.parent)) node = outermost(node.parent);
  const { parent } = node;
  return ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name) ? parent.name.text : undefined;
}

/** Turns chains into plain data. One describer serves one version of one file. */
export function createDescriber(checker: ts.TypeChecker, file: ts.SourceFile): (chain: ChainSyntax) => Chain {
  const compareMembers = createMemberComparer(checker);
  const texts = new Map<ts.Type, string>();
  function print(type: ts.Type): string {
    const text = texts.get(type) ?? typeText(checker, type);
    texts.set(type, text);
    return text;
  }

  function describeStep(
    node: ts.Node,
    span: Span,
    type: ts.Type,
    before: ts.Type,
  ): Omit<Step, "name" | "line"> {
    return {
      ...span,
      ...compareMembers(before, type),
      text: oneLine(file, span),
      type: print(type),
      endsLine: endsLine(file, span.end),
      className: classNameOf(checker, type),
      untyped: isErrorType(checker, type) || undefined,
      stages: pipeStages(checker, node).map((stage) => ({
        ...spanOf(stage.node, file),
        text: oneLine(file, spanOf(stage.node, file)),
        type: print(stage.type),
        endsLine: endsLine(file, stage.node.end),
      })),
      errors: [],
      warnings: [],
    };
  }

  return (chain) => {
    const headSpan = spanOf(chain.head, file);
    let before = checker.getTypeAtLocation(chain.head);
    const steps: Step[] = [
      { ...describeStep(chain.head, headSpan, before, before), name: "", line: lineAt(file, headSpan.start) },
    ];
    // A namespace prints as the path of its file, which means nothing to a reader.
    if (ts.isIdentifier(chain.head) && steps[0].type.startsWith("typeof import(")) {
      steps[0].type = `typeof ${chain.head.text}`;
    }
    for (const link of chain.links) {
      const type = checker.getTypeAtLocation(link.node);
      if (link.awaits > 0) before = checker.getAwaitedType(before) ?? before;
      steps.push({
        ...describeStep(link.node, linkSpan(link, file), type, before),
        name: linkName(link),
        awaitedReceiver: link.awaits > 0 ? print(before) : undefined,
        line: lineAt(file, linkAnchor(link, file)),
        written: (link.node === chain.node && isWriteTarget(chain.node)) || undefined,
      });
      before = type;
    }
    return { ...spanOf(chain.node, file), id: chain.id, variable: variableOf(chain), steps };
  };
}
