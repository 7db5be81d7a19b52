import ts from "typescript";
import { nodeAt } from "@/lib/compiler/chains/recheck";
import { isAny } from "@/lib/compiler/chains/type-text";
import { ALLOWED_IN_SCRIPTS } from "@/lib/compiler/project/problems";
import type { Checked } from "@/lib/compiler/project/project";
import { parseEitherWay, parses, type Survey } from "@/lib/compiler/project/survey";
import { hasTypeScriptSyntax } from "@/lib/compiler/project/typescript-syntax";
import type { Offer, Problem } from "@/lib/model/analysis";

const NO_SUCH_NAME = [2304, 2552, 2581, 2591, 2592];
const NO_SUCH_MEMBER = [2339, 2551];
const IMPLICIT_ANY_PARAMETER = [7006, 7031];
/** A missing module, a call of what is no function, an early read, a write to a constant, and redeclarations. */
const FAILS_IN_BOTH = [2307, 2882, 2349, 2448, 2588, 2300, 2451];

/** A function with no body, which in broken code is only unfinished. */
const BARE_SIGNATURE = 8017;

const isTypeScriptSyntax = (code: number): boolean => code >= 8000 && code < 9000 && code !== BARE_SIGNATURE;

function isWrite(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isForInStatement(parent) || ts.isForOfStatement(parent)) return parent.initializer === node;
  return (
    ts.isBinaryExpression(parent) &&
    parent.left === node &&
    parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
  );
}

/** Whether code with this error may well work when it runs. */
function isOnlyForTypeScript({ checker, file }: Checked, { code, start }: Problem): boolean {
  if (ALLOWED_IN_SCRIPTS.has(code)) return true;
  if (code < 2000 || FAILS_IN_BOTH.includes(code)) return false;
  const node = nodeAt(file, start);
  if (NO_SUCH_NAME.includes(code))
    return /^(require|module|exports)$/.test(node.getText(file)) || isWrite(node);
  if (NO_SUCH_MEMBER.includes(code) && ts.isPropertyAccessExpression(node.parent)) {
    const receiver = checker.getTypeAtLocation(node.parent.expression);
    return (
      isWrite(node.parent) || /^(\w*Element|EventTarget|never|\{\})$/.test(checker.typeToString(receiver))
    );
  }
  if (!IMPLICIT_ANY_PARAMETER.includes(code)) return true;
  // A callback has no types when the function that takes it is missing.
  const call = ts.findAncestor(node, ts.isFunctionLike)?.parent;
  return !call || !ts.isCallExpression(call) || !isAny(checker.getTypeAtLocation(call.expression));
}

function offerTypeScript(text: string, problems: Problem[]): Offer | undefined {
  const [file, language] = parseEitherWay(text, "ts");
  // The parser may make up a type where half-written JavaScript breaks off.
  const isSure = parses(file) || problems.some(({ code }) => isTypeScriptSyntax(code));
  if (!isSure || !hasTypeScriptSyntax(file)) return undefined;
  const message = "This code has TypeScript's syntax, and is being read as JavaScript.";
  return { message, label: "Treat as TypeScript", language };
}

function offerJavaScript(checked: Checked, survey: Survey, problems: Problem[]): Offer | undefined {
  const { program, file } = checked;
  // Whoever sets an option wants the errors.
  if (Object.keys(survey.options).length > 0 || /^\s*\/\/\s*@ts-check/m.test(file.text)) return undefined;
  if (!problems.some((problem) => isOnlyForTypeScript(checked, problem))) return undefined;
  const isWellFormed = program
    .getSyntacticDiagnostics(file)
    .every(({ code }) => ALLOWED_IN_SCRIPTS.has(code));
  if (!isWellFormed || hasTypeScriptSyntax(survey.file)) return undefined;
  const message =
    "This code has no TypeScript syntax. Treating it as JavaScript turns type errors off, though they may point to real mistakes.";
  return { message, label: "Treat as JavaScript", language: "js" };
}

/** Offers the other language when the text seems to be written in it. */
export const offerLanguage = (checked: Checked, survey: Survey, problems: Problem[]): Offer | undefined =>
  survey.language === "js"
    ? offerTypeScript(checked.file.text, problems)
    : offerJavaScript(checked, survey, problems);
