import { describe, expect, test } from "vitest";
import { applyEdits } from "@/lib/model/text";
import { analyse, compiler, run } from "@/lib/node/engine";
import { inspectProgram } from "@/lib/node/testing/inspect-program";

const js = (text) => ({ text, language: "js" });
const codesOf = async (source) => (await analyse(source)).problems.map(({ code }) => code);
const offersOf = async (source) => (await analyse(source)).offers.map(({ label }) => label);
const printed = async (source) => (await run(source)).entries.map(({ text }) => text);

describe("languages", () => {
  test("JavaScript has JSDoc types, and type errors only on request", async () => {
    const text = `/** @param {string} word */\nconst shout = (word) => word\n  .trim()\n  .nope();`;
    const { link, analysis } = await inspectProgram(js(text));
    expect(link("trim").type).toBe("string");
    expect(analysis.problems).toEqual([]);
    expect(await codesOf(js(`// @ts-check\n${text}`))).toEqual([2339]);
  });

  test("a script is sloppy unless it asks not to be, and a module never is", async () => {
    const sloppy = `var o = { a: 010 }; with (o) { total = [a].map((n) => n).join(); }
      module.exports.total = total; const exports = 1; console.log(this.total, require.main === module); return;`;
    expect(await codesOf(js(sloppy))).toEqual([]);
    expect(await printed(js(sloppy))).toEqual(["8 true"]);
    const leak = "[1].map(String).join(); leaked = 1;";
    for (const strict of [
      `"use strict"; ${leak}`,
      `(function () { "use strict"; ${leak} })()`,
      `export {}; ${leak}`,
    ])
      expect((await printed(js(strict)))[0]).toMatch(
        /^ReferenceError: leaked is not defined\n {4}at main\.ts:1/,
      );
  });

  test("a script may await, and use JSX beside require", async () => {
    const text = `const { z } = require("zod"); console.log((await <b>{z.string().parse("a")}</b>).props);`;
    expect(await printed(js(text))).toEqual(["{ children: 'a' }"]);
  });

  test("text that parses only as the other kind of TypeScript switches, but not in a lesson", async () => {
    expect(await analyse({ text: "const a = <p>it's</p>;" })).toMatchObject({
      language: "tsx",
      problems: [],
    });
    expect((await analyse({ text: "const a = <T>(b: T) => b;", language: "tsx" })).language).toBe("ts");
    expect((await analyse({ text: "const a = 1 < ;" })).language).toBeUndefined();
    expect(await codesOf("const a = <p>it's</p>;")).not.toEqual([]);
  });

  test.each([
    ["function add(a, b) { return a + b; }", true],
    ["class A { constructor() { this.b = 1; } }", true],
    ["const { z } = require('zod');", true],
    ["document.querySelector('#a').value;", true],
    ["function add(a: number, b) { return a + b; }", false],
    ["'a'.trimm();", false],
    ["import { list } from 'far'; list.map((item) => item);", false],
    ["// @noUncheckedIndexedAccess: true\n['a'][0].trim();", false],
    ["function load() { await 1; }", false],
  ])("%s is offered as JavaScript: %s", async (text, isOffered) => {
    expect(await offersOf({ text })).toEqual(isOffered ? ["Treat as JavaScript"] : []);
  });

  test.each([
    "const a: number = 1;",
    "new Set<string>();",
    "new Set<string>(['a']);",
    "const of = Array.of<string>;",
    "[1].at(0)!.toFixed();",
    "[1] as const;",
    "<number>1;",
    "1 satisfies number;",
    "const same = <T>(a) => a;",
    "function f(a?) {}",
    "function f(this) {}",
    "function f(); function f() {}",
    "class A { private a; }",
    "class A { a!; }",
    "class A implements Error {}",
    "class A extends Array<string> {}",
    "abstract class A {}",
    "declare const a;",
    "enum A {}",
    "interface A {}",
    "namespace A {}",
    "import type { z } from 'zod';",
    "import { type z } from 'zod';",
    "export type {};",
  ])("%s is TypeScript", async (code) => {
    const text = `${code}\nfunction untyped(b) {}`;
    expect(await offersOf({ text })).toEqual([]);
    expect(await offersOf(js(text))).toEqual(["Treat as TypeScript"]);
  });

  test.each([
    "class A extends Array { static a = null; accessor b; get c() { return void !this; } }",
    "const a = 1 < 2 ? (3) : async (b) => b?.c;",
    "/** @param {string} a */ const f = (a) => <p>{a}</p>;",
    "const a = { b: 1, c( };",
  ])("%s is not offered as TypeScript", async (text) => expect(await offersOf(js(text))).toEqual([]));
});

describe("options", () => {
  const text = "['a'][0].trim();";

  test("a comment wins over the link, and neither counts in a lesson", async () => {
    const options = { noUncheckedIndexedAccess: true };
    expect(await codesOf({ text, options })).toEqual([2532]);
    expect(await codesOf({ text: `// @nouncheckedindexedaccess: false\n${text}`, options })).toEqual([]);
    expect(await codesOf(`// @noUncheckedIndexedAccess: true\n${text}`)).toEqual([]);
  });

  test("one notice names those that would matter", async () => {
    const comments = "// @filename: a.ts\n// @target: es5\n// @author: me\n// @strict: maybe\n";
    const { notices } = await analyse({ text: comments + text, ignored: ["lib"] });
    expect(notices).toEqual([expect.stringMatching(/^`lib`, `@filename`, and `@strict: maybe` are ignored/)]);
  });
});

describe("imports", () => {
  async function withImports(source) {
    const offer = (await analyse(source)).offers.find(({ label }) => label === "Add import");
    return offer && applyEdits(source.text, offer.edits);
  }

  test("one press adds every name, from the library that has most of them", async () => {
    const text = "// @strict: true\nof(1).pipe(map((n) => z.number().parse(n)), take(1));";
    const fixed = await withImports({ text });
    expect(fixed).toContain('true\nimport { map, of, take } from "rxjs";\nimport { z } from "zod";\n\nof(1)');
    expect(await codesOf({ text: fixed })).toEqual([]);
  });

  test("a name joins an import that is there, and a script keeps to require", async () => {
    expect(await withImports({ text: 'import { of } from "rxjs";\nof(1).pipe(take(1));' })).toContain(
      "{ of, take }",
    );
    expect(await withImports(js("module.exports = z.string();"))).toContain('const { z } = require("zod");');
  });

  test("a snippet's own undeclared names are not taken for a library's", async () => {
    expect(await withImports({ text: "range.map(String); console.log(count, first.name);" })).toBeUndefined();
  });

  test("a completion can import", async () => {
    const source = { text: "catchE" };
    await compiler.prepare(source, "imports");
    const found = compiler.completions(source, 6).find(({ name }) => name === "catchError");
    expect(found.importEdit.text).toContain('import { catchError } from "rxjs"');
  });

  test.each([
    ['import { a } from "far";', "console.log(a);"],
    ['import a from "far";', "console.log({ a });"],
    ['import * as a from "far";', "new a.B();"],
    ["", 'await import("far");'],
    ['const { a } = require("far");', "a();"],
  ])("%s fails only at %s", async (imports, use) => {
    const text = `${imports}\n((a) => console.log(a))("before");\n${use}`;
    expect(await printed(js(text))).toEqual(["before", expect.stringMatching(/module "far"[^]*main\.ts:3/)]);
    expect((await analyse(js(text))).notices).toEqual([expect.stringContaining("`far`")]);
  });

  test("an export that a library lacks is named, with its line", async () => {
    expect(await printed('\nimport { nope } from "zod";\nnope();')).toEqual([
      "SyntaxError: The module 'zod' does not provide an export named 'nope'\n    at main.ts:2",
    ]);
  });
});

describe("the page", () => {
  test("code gets a document, its own names, and its HTML back", async () => {
    const text = `const name = "a", top = 1;
      document.addEventListener("DOMContentLoaded", () => {
        const button = document.body.appendChild(document.createElement("button"));
        button.addEventListener("click", () => button.append(name + top));
        button.dispatchEvent(new MouseEvent("click"));
        console.log(button);
      });`;
    const { analysis, result, output } = await inspectProgram({ text });
    expect(analysis.problems).toEqual([]);
    expect([result.html, ...output]).toEqual(["<button>a1</button>", "<button>a1</button>"]);
  });

  test("HTML past its limit is cut, with a notice that names the limit", async () => {
    const fill = async (length) =>
      (await inspectProgram({ text: `document.body.append("a".repeat(${length}));` })).result;
    expect((await fill(100_000)).notices).toEqual([]);
    const { html, notices } = await fill(100_001);
    expect(html).toHaveLength(100_000);
    expect(notices).toEqual([expect.stringContaining("limit of 100,000 characters")]);
  });

  test("the page's objects print as what they hold, and no getter of the code's runs", async () => {
    const text = `let reads = 0;
      customElements.define("x-a", class extends HTMLElement { get shadowRoot() { return reads++, null; } });
      document.body.innerHTML = '<x-a class="a b" data-x-y="1" style="top: 0px">1</x-a>';
      const node = document.querySelector<HTMLElement>("x-a")!, before = reads;
      for (const part of [node.childNodes, node.classList, node.dataset, node.style]) console.log(part);
      console.log(new CustomEvent("a", { detail: 1 }));
      console.log(document.body.children, reads - before);`;
    expect(await printed({ text })).toEqual([
      "NodeList(1) [ 1 ]",
      'DOMTokenList(2) [ "a", "b" ]',
      'DOMStringMap { xY: "1" }',
      "CSSStyleDeclaration { top: 0px; }",
      "CustomEvent { type: 'a', detail: 1, target: null }",
      'HTMLCollection(1) [ <x-a class="a b" data-x-y="1" style="top: 0px">1</x-a> ] 0',
    ]);
  });

  test("a listener's error is uncaught, a link and a form go nowhere, and load fires once", async () => {
    const text = `document.body.innerHTML = '<a href="https://a.invalid/">a</a><form method="post" target="_blank"></form>';
      const link = document.querySelector("a")!;
      link.onclick = () => { throw new Error("in a listener"); };
      link.click();
      document.querySelector("form")!.submit();
      window.onload = () => console.log(location.href, "localStorage" in document.defaultView!);`;
    expect(await printed({ text })).toEqual([
      expect.stringMatching(/^Error: in a listener/),
      "about:blank false",
    ]);
  });

  test("code that needs no DOM has none", async () => {
    expect(
      await codesOf({ text: "function f(document: string) { return document; } console.log(name);" }),
    ).toEqual([2304]);
    expect(compiler.compile("const document = 1;").program.libraries).toEqual([]);
  });

  test("a run waits for a body that nobody awaits, and any other address says why it fails", async () => {
    const text = `fetch("data:,hi").then((res) => res.text()).then(console.log);
      fetch("/users").catch((error) => console.log(error.message));`;
    expect(await codesOf({ text })).toEqual([]);
    expect(await printed({ text })).toEqual([
      expect.stringMatching(/no network, so \/users.*stand in/),
      "hi",
    ]);
  });
});

describe("smaller things", () => {
  test("an interface that was meant to extend a built-in gets declare global", async () => {
    const text =
      "interface Array<T> {\n  second(): T;\n}\nArray.prototype.second = function () { return this[1]; };";
    const [{ fix }] = (await analyse(text)).problems;
    expect(await codesOf(`${applyEdits(text, fix.edits)}\n[1].second().toFixed();`)).toEqual([]);
  });

  test.each([
    "const a = ;",
    "let a; let a;",
    "function f() { return (await g()).b().c(); }",
    "function f(a) { let a = [].map(f).join(); }",
    "/(/;",
    "break;",
    "class A { m() { this.#b; } }",
    "const a = {}; a?.b`c`;",
  ])("%s is a syntax error with a line", async (code) => {
    expect(await printed(`type A = 1;\n\n${code}`)).toEqual([
      expect.stringMatching(/^SyntaxError: .+\n {4}at main\.ts:3$/),
    ]);
  });

  test("an exported then is not called", async () => {
    expect(await printed("export function then() { console.log('called'); } console.log('ran');")).toEqual([
      "ran",
    ]);
  });

  test("a line separator in a string starts no line", async () => {
    const { link, output } = await inspectProgram(
      'const a = "\u2028\u2029";\na.trim().at(0);\nthrow new Error("b");',
    );
    expect(link("trim").line).toBe(2);
    expect(output[0]).toContain("main.ts:3:7");
  });
});
