import ts from "typescript";
import { findChains } from "@/lib/compiler/chains/find-chains";
import { argumentsOf, findRejections, isCallLike } from "@/lib/compiler/chains/rejections";
import { type LinkSyntax, unwrap } from "@/lib/compiler/chains/syntax";
import { typeText } from "@/lib/compiler/chains/type-text";
import type { Checked } from "@/lib/compiler/project/project";
import type { Remark, TypeExplanation } from "@/lib/model/explanation";
import type { StepAddress } from "@/lib/model/locate";
import { expectedTypeOf } from "./expected-type";
import { explainCall } from "./explain-call";
import { explainValue } from "./explain-value";

const includes = (type: ts.Type, flags: ts.TypeFlags): boolean =>
  (type.isUnion() ? type.types : [type]).some((option) => option.flags & flags);

/** Whether a `?.` in this link or before it stands after a value that can be missing. */
function canBeSkipped(checker: ts.TypeChecker, link: ts.Node): boolean {
  for (let node = link; ts.isOptionalChain(node); node = node.expression) {
    const isMissing = includes(
      checker.getTypeAtLocation(node.expression),
      ts.TypeFlags.Undefined | ts.TypeFlags.Null,
    );
    if (!ts.isNonNullExpression(node) && node.questionDotToken && isMissing) return true;
  }
  return false;
}

function remarksOnLink(checker: ts.TypeChecker, { node, receiver }: LinkSyntax): Remark[] {
  if (checker.getTypeAtLocation(receiver) === checker.getAnyType()) return ["any-receiver"];
  return canBeSkipped(checker, node) && includes(checker.getTypeAtLocation(node), ts.TypeFlags.Undefined)
    ? ["may-be-skipped"]
    : [];
}

/** Why a head, a link or a stage has its type. */
export function explainStep(
  checked: Checked,
  { chain: id, step, stage }: StepAddress,
): TypeExplanation | undefined {
  const { checker, file } = checked;
  // Errors come first: asking for types in another order can change what the checker reports.
  const rejections = findRejections(checker, file);
  const chain = findChains(file).at(id);
  const nodes = chain ? [chain.head, ...chain.links.map(({ node }) => node)] : [];
  const own = nodes.at(step);
  if (!chain || !own) return undefined;

  const argument = stage !== undefined && isCallLike(own) ? argumentsOf(own).at(stage) : undefined;
  // A stage such as `map(…)` has a signature of its own. A plain function has only the parameter that it is passed to.
  const node = argument && isCallLike(unwrap(argument)) ? unwrap(argument) : own;
  const explanation = isCallLike(node)
    ? explainCall(checked, node, rejections.get(node), node === own ? argument : undefined)
    : explainValue(checked, node);

  if (step > 0 && !argument) explanation.remarks.push(...remarksOnLink(checker, chain.links[step - 1]));
  if ([...nodes.slice(0, step), ...(node === own ? [] : [own])].some((earlier) => rejections.has(earlier)))
    explanation.remarks.push("after-rejected");

  const expected = (argument || own === chain.node) && expectedTypeOf(checker, argument ?? own, rejections);
  if (!expected) return explanation;
  const isCited = explanation.bindings.some(
    ({ source }) => source.kind === "inferred" && source.fromExpected,
  );
  const asksNothing = expected.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  return asksNothing && !isCited ? explanation : { ...explanation, expected: typeText(checker, expected) };
}
