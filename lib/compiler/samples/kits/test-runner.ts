// `describe`, `it` and `expect` for a pasted test, with only the parts that it uses.
import ts from "typescript";
import { parses, type Survey } from "@/lib/compiler/project/survey";
import { afterImports } from "@/lib/compiler/samples/code/insertion";
import { block, indent } from "@/lib/compiler/samples/code/layout";
import { SAMPLE_COMMENTS, type Supplied } from "@/lib/model/samples";
import { applyEdits } from "@/lib/model/text";
import { CHECK, IS_EQUAL, MATCHERS, REJECTION, THROWS } from "./test-runner-code";
import { freshName } from "@/lib/compiler/samples/code/wrap";

const NAMES = ["describe", "it", "test", "beforeEach", "afterEach", "beforeAll", "afterAll", "expect"];
const CHAI_WORDS = /^(to|be|have|been|is|that|and)$/;
const BODY = "body«: () => unknown»";

/** The names that are read one after another from a node, and whether the last is called. */
function pathFrom(start: ts.Node): { words: string[]; isCalled: boolean } {
  const words: string[] = [];
  let node = start;
  for (; ts.isPropertyAccessExpression(node.parent); node = node.parent) words.push(node.parent.name.text);
  return { words, isCalled: ts.isCallExpression(node.parent) && node.parent.expression === node };
}

function expectCode(uses: ts.Identifier[], lacking: Set<string>): string[] {
  const members = new Set<string>();
  const awaited = { resolves: new Set<string>(), rejects: new Set<string>() };
  for (const { parent } of uses) {
    if (ts.isPropertyAccessExpression(parent)) lacking.add(`\`${parent.getText()}\``);
    const { words, isCalled } = pathFrom(parent);
    const written = words.pop();
    if (!written) continue;
    const name = words.includes("deep") && /^eq/.test(written) ? "eql" : written;
    const condition = MATCHERS.get(name);
    if (!condition) {
      lacking.add(`the matcher \`${name}\``);
      continue;
    }
    const takes = condition.includes("expected");
    const check = `check(${condition}, "${name}"${takes ? ", expected" : ""})`;
    const parameters = `${takes ? "expected«?: any»" : ""}${condition.includes("digits") ? ", digits = 2" : ""}`;
    members.add(isCalled ? `${name}: (${parameters}) => ${check},` : `get ${name}() { return ${check}; },`);
    for (const word of words)
      if (word === "not") members.add("get not() { return expect(actual, undefined, !wanted); },");
      else if (word === "deep")
        members.add(
          "get deep() { return { equal: this.eql, equals: this.eql, eq: this.eql, eql: this.eql }; },",
        );
      else if (CHAI_WORDS.test(word)) members.add(`get ${word}() { return this; },`);
    const [first] = words;
    if (first === "resolves" || first === "rejects") awaited[first].add(name);
  }
  for (const [word, names] of Object.entries(awaited)) {
    const matchers = [...names].map((name) => {
      const value = word === "resolves" ? "await actual" : "await rejectionOf(actual)";
      const given = word === "rejects" && /throw/i.test(name) ? "() => { throw value; }" : "value";
      return `${block(`async ${name}(...expected«: unknown[]»)`, [`const value = ${value};`, `expect(${given}, undefined, wanted).${name}(...expected);`])},`;
    });
    if ([...members].some((member) => member.startsWith("get not(")))
      matchers.push(`get not() { return expect(actual, undefined, !wanted).${word}; },`);
    if (names.size > 0) members.add(`${block(`${word}:`, matchers)},`);
  }
  const code = block("function expect(actual«: any», _message«?: string», wanted = true)«: any»", [
    CHECK,
    `${block("return", [...members])};`,
  ]);
  const helpers = Object.entries({ "isEqual(": IS_EQUAL, "throwsError(": THROWS, "rejectionOf(": REJECTION });
  return [code, ...helpers.flatMap(([call, helper]) => (code.includes(call) ? helper : []))];
}

function runnerCode(uses: Map<string, ts.Identifier[]>, lacking: Set<string>): string[] {
  const hooks = ["beforeEach", "afterEach"].filter((name) => uses.has(name));
  const testers = ["it", "test"].filter((name) => uses.has(name));
  const takesDone = testers.some((name) =>
    uses
      .get(name)!
      .some(
        ({ parent }) =>
          ts.isCallExpression(parent) &&
          parent.arguments.some((one) => ts.isFunctionLike(one) && one.parameters.length > 0),
      ),
  );
  const running = (hook: string): string[] =>
    uses.has(hook) ? [`for (const hook of own.${hook}) await hook();`] : [];
  const run = takesDone
    ? "await (body.length > 0 ? new Promise((pass, fail) => body((error«?: unknown») => (error ? fail(error) : pass(0)))) : body());"
    : "await body();";
  const attempt = `${block("try", [...running("beforeEach"), run, "console.log(`Passed: ${name}`);"])} catch (error) {\n${indent("console.error(`Failed: ${name}. ${error}`);")}\n}`;
  const lists = (items: (hook: string) => string): string =>
    `{ ${hooks.map((hook) => `${hook}: ${items(hook)}`).join(", ")} }`;
  const code =
    testers.length > 0 || uses.has("beforeAll") || uses.has("afterAll")
      ? ["let testQueue«: Promise<unknown>» = Promise.resolve();"]
      : [];
  if (hooks.length > 0)
    code.push(`let testHooks«: Record<string, (() => unknown)[]>» = ${lists(() => "[]")};`);
  if (uses.has("describe"))
    code.push(
      block(
        `function describe(_name«: string», ${BODY})`,
        hooks.length > 0
          ? [
              "const outer = testHooks;",
              `testHooks = ${lists((hook) => `[...outer.${hook}]`)};`,
              "body();",
              "testHooks = outer;",
            ]
          : ["body();"],
      ),
    );
  for (const hook of hooks)
    code.push(
      `const ${hook} = (${BODY}) => testHooks.${hook}.${hook === "afterEach" ? "unshift" : "push"}(body);`,
    );
  if (uses.has("beforeAll"))
    code.push(`const beforeAll = (${BODY}) => void (testQueue = testQueue.then(body));`);
  if (uses.has("afterAll"))
    code.push(`const afterAll = (${BODY}) => queueMicrotask(() => testQueue.then(body));`);
  if (testers.length > 0)
    code.push(
      block(`function ${testers[0]}(name«: string», body«: (...values: any[]) => unknown»)`, [
        ...(hooks.length > 0 ? ["const own = testHooks;"] : []),
        `${block("testQueue = testQueue.then(async () =>", [attempt, ...running("afterEach")])});`,
      ]),
    );
  for (const name of ["describe", ...testers]) {
    const owner = name === "describe" ? name : testers[0];
    for (const word of (uses.get(name) ?? []).flatMap((use) => pathFrom(use).words.slice(0, 1)))
      if (word === "skip" || word === "todo")
        code.push(
          `${owner}.${word} = (name«: string», _body«?: unknown») => console.log(\`Skipped: \${name}\`);`,
        );
      else if (word === "only") code.push(`${owner}.only = ${owner};`);
      else if (word === "each")
        code.push(
          `${block(`${owner}.each = (rows«: any[]») => (name«: string», body«: (...values: any[]) => unknown») =>`, [`for (const row of rows) ${owner}(\`\${name} \${JSON.stringify(row)}\`, () => (Array.isArray(row) ? body(...row) : body(row)));`])};`,
        );
      else lacking.add(`\`${name}.${word}\``);
  }
  return [...new Set(code), ...(testers.length > 1 ? ["const test = it;"] : [])];
}

export function addTestRunner(survey: Survey, undeclared: readonly string[]): Supplied {
  const { file } = survey;
  const uses = new Map(
    NAMES.filter((name) => undeclared.includes(name)).map((name) => [name, survey.freeNames.get(name) ?? []]),
  );
  // `test` and `it` are also names for a predicate and an iterator.
  const isTest = ({ text, parent }: ts.Identifier): boolean =>
    text === "expect"
      ? pathFrom(parent).words.length > 0
      : ts.isCallExpression(parent)
        ? parent.arguments.some(ts.isFunctionLike)
        : ts.isPropertyAccessExpression(parent) && /^(each|only|skip)$/.test(parent.name.text);
  for (const [name, all] of uses) if (!all.some(isTest)) uses.delete(name);
  if (uses.size === 0 || !parses(file)) return { text: file.text, lacking: [] };
  const lacking = new Set<string>();
  const code = [
    ...runnerCode(uses, lacking),
    ...(uses.has("expect") ? expectCode(uses.get("expect")!, lacking) : []),
  ];
  const data = code.map((text) =>
    text
      .replace(/«(.*?)»/g, survey.language === "js" ? "" : "$1")
      .replace(/\b(isEqual|throwsError|rejectionOf|testQueue|testHooks)\b/g, (name) =>
        freshName(survey.file, name),
      ),
  );
  const edit = afterImports(file, [SAMPLE_COMMENTS.data, ...data].join("\n"));
  return { text: applyEdits(file.text, [edit]), lacking: [...lacking] };
}
