import ts from "typescript";
import { libraryFor } from "@/lib/libraries/catalogue";
import type { Span } from "@/lib/model/text";
import { createOwnMemberComparer } from "./members";
import type { Chain, Step } from "@/lib/model/chain";
import { createStageDescriber } from "./describe-stages";
import { meaningsOf } from "./meaning";
import { oneLine } from "./one-line";
import { openedReceiver } from "./opened-receiver";
import { endsLine, lineAt, linkAnchor, linkSpan, spanOf } from "./positions";
import { findRejections } from "./rejections";
import { type ChainSyntax, isWriteTarget, linkName, type LinkSyntax, userOf } from "./syntax";
import { typeAt } from "./type-at";
import { classNameOf, isErrorType, printType } from "./type-text";

function variableOf(chain: ChainSyntax): string | undefined {
  const parent = userOf(chain.node);
  return ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name) ? parent.name.text : undefined;
}

/**
 * Turns chains into plain data. One describer serves one version of one file.
 * `errors` is absent when the file has not been checked yet.
 */
export function createDescriber(
  program: ts.Program,
  file: ts.SourceFile,
  errors?: readonly Span[],
): (chain: ChainSyntax) => Chain {
  const checker = program.getTypeChecker();
  const compareMembers = createOwnMemberComparer(program);
  const describeStages = createStageDescriber(program, file, errors);

  const rejections = errors && findRejections(checker, file);

  function isLibrary(head: ts.Node): boolean {
    const declaration = ts.isIdentifier(head) && checker.getSymbolAtLocation(head)?.declarations?.[0];
    const from = declaration && ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
    return !!from && ts.isStringLiteral(from) && libraryFor(from.text) !== undefined;
  }

  /** A field's value is another thing than its owner, not a later state of it. A getter may be a step of a fluent API. */
  function isPlainRead(node: ts.Node): boolean {
    if (!ts.isPropertyAccessExpression(node)) return ts.isElementAccessExpression(node);
    return !checker.getSymbolAtLocation(node)?.declarations?.some(ts.isGetAccessor);
  }

  // It names each field, since spreading objects here was a sixth of the time for a long file.
  function describeStep(node: ts.Node, link: LinkSyntax | undefined, type: ts.Type, before: ts.Type): Step {
    const span = link ? linkSpan(link, file) : spanOf(node, file);
    const stages = describeStages(node);
    const isBrokenPipe = stages.some((stage) => stage.untyped);
    const { gained, lost } = compareMembers(before, isBrokenPipe || isPlainRead(node) ? before : type);
    const printed = printType(checker, type);
    return {
      start: span.start,
      end: span.end,
      name: link ? linkName(link) : "",
      line: lineAt(file, link ? linkAnchor(link, file) : span.start),
      gained,
      lost,
      text: oneLine(file, span),
      type: printed.type,
      tree: printed.tree,
      endsLine: endsLine(file, span.end),
      meanings: meaningsOf(checker, type),
      className: classNameOf(checker, type),
      untyped: isBrokenPipe || isErrorType(checker, type) || undefined,
      rejected: rejections?.has(node) || undefined,
      stages,
      errors: [],
      warnings: [],
      awaitedReceiver: link?.awaits ? printType(checker, before) : undefined,
      openedReceiver: link && openedReceiver(checker, before, type),
      written: undefined,
    };
  }

  return (chain) => {
    let before = typeAt(checker, chain.head);
    const steps = [describeStep(chain.head, undefined, before, before)];
    // A namespace prints as the path of its file, which means nothing to a reader.
    if (ts.isIdentifier(chain.head) && steps[0].type.startsWith("typeof import(")) {
      steps[0].type = steps[0].tree = `typeof ${chain.head.text}`;
    }
    for (const link of chain.links) {
      const type = typeAt(checker, link.node);
      // That `z.string()` lacks the other functions of `z` is no news.
      if (link === chain.links[0] && link.awaits === 0 && isLibrary(chain.head)) before = type;
      if (link.awaits > 0) before = checker.getAwaitedType(before) ?? before;
      const step = describeStep(link.node, link, type, before);
      if (link.node === chain.node && isWriteTarget(chain.node)) step.written = true;
      steps.push(step);
      before = type;
    }
    const { start, end } = spanOf(chain.node, file);
    return { start, end, id: chain.id, variable: variableOf(chain), steps };
  };
}
