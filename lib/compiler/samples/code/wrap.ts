// Puts a class or a function around code that was cut out of one.
import ts from "typescript";
import { descendants, hasOwnThis } from "@/lib/compiler/flow/tree";
import { parse, parses, type Survey } from "@/lib/compiler/project/survey";
import { SAMPLE_COMMENTS } from "@/lib/model/samples";

const STARTS_MEMBER =
  /^[ \t]*(?:@\w|(?:public|private|protected|static|readonly|async|get|set|override) +[\w#*]|(?!(?:if|for|while|switch|catch|function|return)\b)[#*]?[\w$]+(?:<.*>)?\(.*(?:\{|\(|,)[ \t]*$|#?[\w$]+[!?]?(?::.+| =.+);?$)/gm;
const MOST_TRIES = 6;

export function freshName(file: ts.SourceFile, wanted: string): string {
  let name = wanted;
  for (
    let count = 2;
    new RegExp(`(?<![\\w$])${name}(?![\\w$])`).test(file.text.replace(/\/\/.*/g, ""));
    count++
  )
    name = wanted + count;
  return name;
}

/** A line inside a template literal is part of its value, and so stays as it is. */
function indented(code: string, levels: number, { language }: Survey): string {
  const literals = descendants(parse(code, language)).filter(
    (node) => ts.isTemplateLiteralToken(node) || ts.isStringLiteral(node),
  );
  return code.replace(/^(?=.*\S)/gm, (_, offset: number) =>
    literals.some((node) => node.getStart() < offset && offset < node.end) ? "" : "  ".repeat(levels),
  );
}

function around(survey: Survey, from: number, heads: string[]): string {
  const { text } = survey.file;
  const opening = heads.map((head, depth) => `${"  ".repeat(depth)}${head} {\n`).join("");
  const closing = heads
    .map((_, depth) => `${"  ".repeat(depth)}}\n`)
    .reverse()
    .join("");
  return `${text.slice(0, from)}${SAMPLE_COMMENTS.wrapper}\n${opening}${indented(text.slice(from).trimEnd(), heads.length, survey)}\n${closing}`;
}

const staysOutside = (node: ts.Statement): boolean =>
  ts.isImportDeclaration(node) ||
  (ts.canHaveModifiers(node) &&
    !!ts
      .getModifiers(node)
      ?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword || kind === ts.SyntaxKind.ExportKeyword));

/** The text with what it lacks around it, if that makes it whole. */
export function wrapperFor(survey: Survey): string | undefined {
  const { file, language, isScript } = survey;
  const name = (wanted: string): string => freshName(file, wanted);
  if (!parses(file)) {
    const firstToken = file.getStart();
    const headless =
      /^\??\.[\w$]/.test(file.text.slice(firstToken)) && file.text.lastIndexOf("\n", firstToken) + 1;
    const starts = [...file.text.matchAll(STARTS_MEMBER)].slice(0, MOST_TRIES).map(({ index }) => index);
    const tries =
      headless === false
        ? starts.map((start) => () => around(survey, start, [`class ${name("Sample")}`]))
        : [() => `${file.text.slice(0, headless)}${name("sample")}\n${file.text.slice(headless)}`];
    for (const attempt of tries) {
      const text = attempt();
      if (parses(parse(text, language))) return text;
    }
    return undefined;
  }
  const mayNeedOne = (node: ts.Node): boolean =>
    !ts.isClassLike(node) && !ts.isFunctionLike(node) && /\b(return|this|yield)\b/.test(node.getText(file));
  if (!file.statements.some(mayNeedOne)) return undefined;
  const own = descendants(file, ts.isFunctionLike);
  const hasThis = descendants(file, (node) => hasOwnThis(node) || ts.isClassLike(node)).some(
    ({ kind }) => kind === ts.SyntaxKind.ThisKeyword,
  );
  const yields = own.some(ts.isYieldExpression);
  // A script may end early with a `return` of its own.
  const returns = own.some((node) => ts.isReturnStatement(node) && (!isScript || node.expression));
  const first = file.statements.at(file.statements.findLastIndex(staysOutside) + 1);
  if (!first || !(hasThis || returns || yields)) return undefined;
  const from = file.text.lastIndexOf("\n", first.getStart()) + 1;
  if (from < first.pos || own.some((node) => ts.isReturnStatement(node) && node.end <= from))
    return undefined;
  const prefix = own.some(
    (node) => ts.isAwaitExpression(node) || (ts.isForOfStatement(node) && node.awaitModifier),
  )
    ? "async "
    : "";
  const star = yields ? "*" : "";
  return around(
    survey,
    from,
    hasThis
      ? [`class ${name("Sample")}`, `${prefix}${star}run()`]
      : [`${prefix}function${star} ${name("sample")}()`],
  );
}
