import ts from "typescript";
import { calleeOf, type Invocation, unwrap } from "@/lib/compiler/chains/syntax";
import { anyOf, type Behaviour, behaviour, distinct, OPAQUE, UNKNOWN } from "./behaviour";
import { builtInBehaviour, builtInOf } from "./built-ins";
import { effectsOf } from "./effects";
import { implementationsOf } from "./implementations";
import { libraryOf } from "@/lib/compiler/chains/meaning";
import { libraryBehaviour } from "./libraries";
import { memoised, type CheckedFile } from "./memo";
import { createFrame, originsOf } from "./origins";
import { symbolOf } from "./references";
import {
  hasModifier,
  type Implementation,
  isImplementation,
  returnedExpressions,
  returnStatements,
} from "./tree";

/** How many calls deep a function is followed, so that no program overflows the stack. */
const DEEPEST_CALL = 24;

const progressIn = memoised((_, __: ts.SourceFile) => ({
  known: new Map<Implementation, Behaviour>(),
  stack: [] as { implementation: Implementation; assumed: Behaviour; callsItself: boolean }[],
}));

function canEndWithoutValue(implementation: Implementation): boolean {
  const { body } = implementation;
  if (!ts.isBlock(body)) return false;
  const returns = returnStatements(implementation);
  if (returns.length === 0 || returns.some(({ expression }) => !expression)) return true;
  const last = body.statements.at(-1);
  return !last || ts.isExpressionStatement(last) || (ts.isIfStatement(last) && !last.elseStatement);
}

function summarise(source: CheckedFile, implementation: Implementation): Behaviour {
  if (hasModifier(implementation, ts.ModifierFlags.Async)) return OPAQUE;
  const frame = createFrame(source, implementation);
  const effects = effectsOf(frame, implementation.body);
  const returns = returnedExpressions(implementation).flatMap((value) => originsOf(frame, value));
  if (implementation.asteriskToken || canEndWithoutValue(implementation)) returns.push(UNKNOWN);
  return { ...effects, returns: distinct(returns) };
}

function behaviourOfFunction({ program, checker }: CheckedFile, implementation: Implementation): Behaviour {
  const source = { program, checker, file: implementation.getSourceFile() };
  const { known, stack } = progressIn(source, source.file);
  const remembered = known.get(implementation);
  if (remembered) return remembered;
  const current = stack.at(-1);
  if (current?.implementation === implementation) {
    current.callsItself = true;
    return current.assumed;
  }
  if (stack.length >= DEEPEST_CALL || stack.some((entry) => entry.implementation === implementation))
    return OPAQUE;

  // A function that calls itself is read twice: first without those calls, then with what that showed.
  const entry = { implementation, assumed: behaviour({}), callsItself: false };
  stack.push(entry);
  entry.assumed = summarise(source, implementation);
  const summary = entry.callsItself ? summarise(source, implementation) : entry.assumed;
  stack.pop();
  known.set(implementation, summary);
  return summary;
}

/** What calling this name, member or function expression does. */
export function behaviourOfCallee(source: CheckedFile, callee: ts.Expression): Behaviour {
  const builtIn = builtInOf(source, callee);
  if (builtIn) return builtInBehaviour(builtIn);
  return anyOf(implementationsOf(source, callee).map((body) => behaviourOfFunction(source, body)));
}

export function behaviourOfCall(source: CheckedFile, call: Invocation): Behaviour {
  const callee = unwrap(calleeOf(call));
  const library = libraryOf(symbolOf(source, callee));
  return library ? libraryBehaviour(source, library, call) : behaviourOfCallee(source, callee);
}

/** What `new X()` or `super()` does. A constructor that cannot be read is taken to only fill its object. */
export function behaviourOfConstruction(
  source: CheckedFile,
  call: ts.NewExpression | ts.CallExpression,
): Behaviour {
  if (builtInOf(source, unwrap(call.expression))?.name === "Promise") return OPAQUE;
  const declaration = source.checker.getResolvedSignature(call)?.declaration;
  const members = declaration && ts.isConstructorDeclaration(declaration) ? declaration.parent.members : [];
  const constructor: ts.Node | undefined = members.findLast(ts.isConstructorDeclaration);
  return constructor && isImplementation(constructor)
    ? behaviourOfFunction(source, constructor)
    : behaviour({});
}
