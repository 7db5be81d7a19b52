import ts from "typescript";
import { hostOver } from "@/lib/compiler/chains/parsed-host";
import { nodeAt } from "@/lib/compiler/chains/recheck";
import { isAny } from "@/lib/compiler/chains/type-text";
import { ALLOWED_IN_SCRIPTS } from "@/lib/compiler/project/problems";
import type { Checked } from "@/lib/compiler/project/project";
import type { Survey } from "@/lib/compiler/project/survey";
import type { Offer, Problem } from "@/lib/model/analysis";

const NO_SUCH_NAME = [2304, 2552, 2581, 2591, 2592];
const NO_SUCH_MEMBER = [2339, 2551];
const IMPLICIT_ANY_PARAMETER = [7006, 7031];
/** A missing module, a call of what is no function, an early read, a write to a constant, and redeclarations. */
const FAILS_IN_BOTH = [2307, 2882, 2349, 2448, 2588, 2300, 2451];

const isTypeScriptSyntax = (code: number): boolean => code >= 8000 && code < 9000;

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

/** The parser alone takes TypeScript's syntax in any file. It is a program that reports it, and that needs no checker. */
function isJavaScript(text: string): boolean {
  const file = ts.createSourceFile("/main.js", text, ts.ScriptTarget.ESNext);
  const options = { allowJs: true, noLib: true, noResolve: true, types: [] };
  const host = hostOver((name) => (name === file.fileName ? file : undefined));
  return ts
    .createProgram([file.fileName], options, host)
    .getSyntacticDiagnostics(file)
    .every(({ code }) => ALLOWED_IN_SCRIPTS.has(code));
}

/** Offers the other language when the errors come from reading the text as this one. */
export function offerLanguage(checked: Checked, survey: Survey, problems: Problem[]): Offer | undefined {
  const { text } = checked.file;
  if (survey.language === "js") {
    if (!problems.some(({ code }) => isTypeScriptSyntax(code))) return undefined;
    const message = "This code has TypeScript's syntax, and is being read as JavaScript.";
    return { message, label: "Treat as TypeScript", language: survey.hasJsx ? "tsx" : "ts" };
  }
  // Whoever sets an option wants the errors.
  if (Object.keys(survey.options).length > 0 || /^\s*\/\/\s*@ts-check/m.test(text)) return undefined;
  if (!problems.some((problem) => isOnlyForTypeScript(checked, problem)) || !isJavaScript(text))
    return undefined;
  const message =
    "This code has no type annotations. If it is JavaScript, TypeScript's errors do not apply to it.";
  return { message, label: "Treat as JavaScript", language: "js" };
}
