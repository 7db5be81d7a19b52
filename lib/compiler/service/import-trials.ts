// How well a module's exports fit the way that a text uses their names.
import ts from "typescript";
import { nodeAt } from "@/lib/compiler/chains/recheck";
import type { Checked } from "@/lib/compiler/project/project";
import { freeNamesOf } from "@/lib/compiler/project/free-names";
import type { Survey } from "@/lib/compiler/project/survey";
import { type Candidate, callOf, passedTo } from "./import-candidates";

/** A wrong argument or member may be the reader's own mistake. A wrong number of arguments means another function. */
export const FIT = { good: 1, wrongMember: 0.6, wrongArgument: 0.3, impossible: 0 };

const WRONG_COUNT = [2554, 2555, 2575];
/** A type used as a value, or the reverse, or with the wrong number of type arguments. */
const WRONG_KIND = [2314, 2315, 2693, 2707, 2709, 2749, 18042];
const WRONG_ARGUMENT = [2322, 2345, 2349, 2353, 2559, 2560, 2739, 2740, 2741, 2769];
const WRONG_MEMBER = [2339, 2551];
const MOST_REMEMBERED = 200;

const isStage = (call: ts.Node): boolean => passedTo(call) === "pipe";

/** `first(items)` type-checks as an operator when `items` has no type, but the code wants a result. */
function isStrayOperator(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  const isFunction = (type?: ts.Type): boolean => !!type?.getNonNullableType().getCallSignatures().length;
  return (
    isFunction(checker.getTypeAtLocation(call)) &&
    !isStage(call) &&
    !callOf(call) &&
    !isFunction(checker.getContextualType(call)) &&
    !call.arguments.slice(0, 1).some((first) => isFunction(checker.getTypeAtLocation(first)))
  );
}

function fitsOf({ program, checker, file }: Checked, uses: ts.Node[]): Map<string, number> {
  const fits = new Map<string, number>();
  const lower = (use: ts.Node | undefined, fit: number): void => {
    if (use && uses.includes(use)) fits.set(use.getText(), Math.min(fit, fits.get(use.getText()) ?? fit));
  };
  const calleeOf = (node: ts.Node): ts.Node => (ts.isCallExpression(node) ? node.expression : node);

  for (const { code, start = 0 } of program.getSemanticDiagnostics(file)) {
    const node = nodeAt(file, start);
    // An error in a callback's body says nothing about the function that takes the callback.
    const call = ts.findAncestor(
      node,
      (around) => ts.isCallExpression(around) || (ts.isBlock(around) && "quit"),
    );
    if (WRONG_KIND.includes(code)) lower(node, FIT.impossible);
    else if (WRONG_MEMBER.includes(code) && ts.isPropertyAccessExpression(node.parent))
      lower(calleeOf(node.parent.expression), FIT.wrongMember);
    else if (call && WRONG_COUNT.includes(code))
      lower(calleeOf(call), isStage(call) ? FIT.wrongArgument : FIT.impossible);
    else if (call && WRONG_ARGUMENT.includes(code)) lower(calleeOf(call), FIT.wrongArgument);
  }
  for (const use of uses) {
    const call = callOf(use);
    if (call && ts.isCallExpression(call) && isStrayOperator(checker, call)) lower(use, FIT.wrongArgument);
  }
  return fits;
}

/** What a fit depends on. Typing in a callback, or anywhere outside the call, leaves it the same. */
function describeUse(checker: ts.TypeChecker, use: ts.Node): unknown[] {
  const typeOf = (node: ts.Node): string =>
    ts.isFunctionLike(node)
      ? `(${node.parameters.length})`
      : checker.typeToString(checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(node)));
  const call = callOf(use) ?? use;
  const { parent } = call;
  return [
    use.getText(),
    parent.kind,
    ts.isCallExpression(call) && call.arguments.map(typeOf),
    ts.isTypeReferenceNode(parent) && parent.typeArguments?.length,
    ts.isPropertyAccessExpression(parent) && parent.name.text,
    passedTo(call),
    ts.isCallExpression(parent) && ts.isPropertyAccessExpression(parent.expression)
      ? typeOf(parent.expression.expression)
      : "",
  ];
}

/** Checks the text with a candidate imported, and remembers the result so that typing does not repeat the check. */
export class ImportTrials {
  readonly #remembered = new Map<string, Map<string, number>>();

  /** `open` gives nothing if the module's types could not be fetched. */
  constructor(
    private readonly open: (survey: Survey, text: string, specifier: string) => Checked | undefined,
  ) {}

  /** The fit of each name that does not fit well. */
  misfits(survey: Survey, checked: Checked, { specifier, uncertain }: Candidate): Map<string, number> {
    if (uncertain.length === 0) return new Map();
    const free = freeNamesOf(checked.file);
    const uses = uncertain.flatMap((name) => free.get(name) ?? []);
    const key = JSON.stringify([
      specifier,
      survey.language,
      uses.map((use) => describeUse(checked.checker, use)),
    ]);
    const known = this.#remembered.get(key);
    if (known) return known;

    const head = `// @ts-check\nimport { ${uncertain.join(", ")} } from "${specifier}";\n`;
    const trial = this.open(survey, head + survey.file.text, specifier);
    if (!trial) return new Map();
    const moved = uses.map((use) => nodeAt(trial.file, head.length + use.getStart()));
    const fits = fitsOf(trial, moved);
    if (this.#remembered.size >= MOST_REMEMBERED) this.#remembered.clear();
    this.#remembered.set(key, fits);
    return fits;
  }
}
