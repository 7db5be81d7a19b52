import ts from "typescript";

interface Step {
  takes: ts.Type | undefined;
  gives: ts.Type;
}

const SAYS_NOTHING = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Void | ts.TypeFlags.Never;

function stepOf(type: ts.Type): Step | undefined {
  const [only, ...others] = type.getNonNullableType().getCallSignatures();
  if (!only || others.length > 0) return undefined;
  const takes = only.parameters.length > 0 ? only.getTypeParameterAtPosition(0) : undefined;
  return { takes, gives: only.getReturnType() };
}

/** Whether a signature, as declared, feeds each function's result to the next and returns the last result. */
export function isPipeSignature(checker: ts.TypeChecker, signature: ts.Signature): boolean {
  const settled = (type: ts.Type): ts.Type => checker.getAwaitedType(type) ?? type;
  const feeds = (from: ts.Type, to: ts.Type | undefined): boolean =>
    !!to && !(from.flags & SAYS_NOTHING) && (from === to || settled(from) === settled(to));

  const types = signature.parameters.map((_, at) => signature.getTypeParameterAtPosition(at));
  const start = types.length > 0 && !stepOf(types[0]) ? types.shift() : undefined;
  const steps = types.flatMap((type) => stepOf(type) ?? []);
  const last = steps.at(-1);
  if (!last || steps.length < types.length || (start && !feeds(start, steps[0].takes))) return false;

  const result = signature.getReturnType();
  if (steps.length === 1) {
    // `(start: T, ...steps: ((value: T) => T)[]): T`
    const isVariadic = !!signature.declaration && ts.hasRestParameter(signature.declaration);
    return isVariadic && !!start && feeds(last.gives, last.takes) && feeds(last.gives, result);
  }
  // The result may be held in a function, as with `flow`, or in a wrapper, as with `Box<C>`.
  const holders = [result, stepOf(result)?.gives, ...((result as ts.TypeReference).typeArguments ?? [])];
  return (
    holders.some((holder) => feeds(last.gives, holder)) &&
    // The branches of `match(ok, err)` give one type, which the second may happen to take.
    steps.slice(1).every(({ takes, gives }, at) => feeds(steps[at].gives, takes) && gives !== steps[at].gives)
  );
}
