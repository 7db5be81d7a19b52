import ts from "typescript";
import { oneLine } from "@/lib/compiler/chains/one-line";
import { lineAt, linkAnchor, linkSpan, spanOf } from "@/lib/compiler/chains/positions";
import { findRejections } from "@/lib/compiler/chains/rejections";
import { readChain } from "@/lib/compiler/chains/syntax";
import { typeText } from "@/lib/compiler/chains/type-text";
import type { Checked } from "@/lib/compiler/project/project";
import type { Origin, Problem } from "@/lib/model/analysis";
import type { Chain } from "@/lib/model/chain";
import { abbreviate } from "@/lib/model/text";
import { type Complaint, readComplaint } from "./complaint";
import { findLoss, widens } from "./evidence";
import type { Fault } from "./fault";
import { isComputed, type Stop, Tracer } from "./trace";

/** Later errors get no origin, which bounds the cost in a file full of them. */
const MOST_TRACED = 50;
const CODE_LENGTH = 40;

function findStop(
  checker: ts.TypeChecker,
  tracer: Tracer,
  { subject, fault, isInput }: Complaint,
): Stop | undefined {
  const trail = isInput
    ? tracer.fromInput(subject as ts.Expression, 0, fault)
    : tracer.fromValue(subject, fault);
  const stop = trail?.at(-1);
  if (!stop) return undefined;
  if (fault.member) return findLoss(checker, tracer, stop, fault, fault.member);
  if (fault.wanted && !widens(checker, stop, fault.wanted)) return undefined;
  // Of `user.email.length` the error already says that `user.email` may be undefined.
  return stop === trail?.[0] &&
    !isComputed(stop) &&
    subject.pos <= stop.node.pos &&
    stop.node.end <= subject.end
    ? undefined
    : stop;
}

function describeFault(checker: ts.TypeChecker, { types, wanted, member }: Fault): string {
  if (member) return `lost \`${member}\``;
  const text = types
    .map((type) => typeText(checker, type))
    .join(" | ")
    .replace("false | true", "boolean");
  const type = `\`${abbreviate(text, CODE_LENGTH).replaceAll("`", "'")}\``;
  if (!wanted) return `brought in ${type}`;
  return `widened ${checker.isArrayType(types[0]) ? "a tuple" : "a literal type"} to ${type}`;
}

function placeOf({ node, isStage }: Stop, file: ts.SourceFile): Omit<Origin, "what"> {
  const link = isStage ? undefined : readChain(node as ts.Expression).links.at(-1);
  const span = link ? linkSpan(link, file) : spanOf(node, file);
  const line = lineAt(file, link ? linkAnchor(link, file) : span.start);
  const text = oneLine(file, span).replace(/^([^(]+)\((?!\)$).*/, "$1(…)");
  return { ...span, line, step: abbreviate(text, CODE_LENGTH).replaceAll("`", "'") };
}

/** The problems, each with the step at which its offending type first appears, where that is certain. */
export function withOrigins(
  { checker, file }: Checked,
  problems: Problem[],
  asFarAsChecked = false,
): Problem[] {
  let rejected: ReadonlyMap<ts.Node, unknown> | undefined;
  return problems.map((problem, index) => {
    const complaint = index < MOST_TRACED && readComplaint(checker, file, problem);
    if (!complaint) return problem;
    rejected ??= findRejections(checker, file, asFarAsChecked);
    const stop = findStop(checker, new Tracer(checker, rejected), complaint);
    if (!stop) return problem;
    const place = placeOf(stop, file);
    const isAtError = place.start < problem.start && problem.end <= place.end;
    return isAtError
      ? problem
      : { ...problem, origin: { ...place, what: describeFault(checker, complaint.fault) } };
  });
}

/** Tells each step and stage what it brought in. */
export function pinOrigins(chains: readonly Chain[], problems: readonly Problem[]): void {
  if (!problems.some(({ origin }) => origin)) return;
  const places = chains.flatMap(({ steps }) => steps.flatMap((step) => [step, ...step.stages]));
  for (const { origin, code, line } of problems) {
    const place = origin && places.find(({ start, end }) => start === origin.start && end === origin.end);
    if (!place) continue;
    place.brought ??= [];
    const known = place.brought.find(({ what }) => what === origin.what);
    if (known) known.errors.push({ code, line });
    else place.brought.push({ what: origin.what, errors: [{ code, line }] });
  }
}
