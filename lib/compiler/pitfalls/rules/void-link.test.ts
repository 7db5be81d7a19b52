import { expect, test } from "vitest";
import { analyse } from "@/lib/node/engine";
import { checksFor } from "@/lib/compiler/pitfalls/testing/rule-checks";

const { cases, fixes, offersNoFix, says } = checksFor("void-link");
const STACK = "class Stack { push(n: number): void {} async save() {} }";

cases({
  "the link that is applied to void, once": `${STACK}
    new Stack()
      .push(1)
      .push(2) // warns, error
      .push(3);
    declare const maybe: Stack | undefined;
    maybe?.push(1).push(2); // warns, error
    (await new Stack().save()).push(1); // warns, error
    [1].forEach(String).length; // warns, error
    function start() {}
    start().stop(); // warns, error`,
  "void at the end, or inside a promise": `${STACK}
    new Stack().push(1);
    new Stack().save().then(() => {});
    declare const done: (() => void) | undefined;
    done?.();
    [1].find(Boolean)?.toFixed();
    new Stack().pop().push(1); // error`,
});

says(
  `${STACK} new Stack().push(1).save();`,
  "save",
  "`push` returns `void`, so there is nothing to apply `save` to.",
);

fixes({
  "a method on one line": [
    `class Sum { n = 0; add(k: number): void { this.n += k } } console.log(new Sum().add(1).add(2).n);`,
    "add(k: number): this { this.n += k; return this; }",
    "3",
  ],
  "early returns, and not those of callbacks": [
    `class Sum {
  n = 0;
  add(k: number) {
    if (k < 0) return;
    [k].forEach((each) => { this.n += each; return; }); // counts
  }
}
console.log(new Sum().add(-1).add(2).n);`,
    "return; }); // counts\n    return this;\n  }",
    "2",
  ],
  "an object literal": [
    `const sum = { n: 0, add(k: number): void { this.n += k; } }; console.log(sum.add(1).add(2).n);`,
    "add(k: number) {",
    "3",
  ],
  "an interface and its classes": [
    `interface Log { add(): void; size: number }
    class Quiet implements Log { size = 0; add(): void {} }
    class Loud extends Quiet { override add(): void { this.size++; } }
    const log: Log = new Loud();
    console.log(log.add().add().size);`,
    "interface Log { add(): this;",
    "2",
  ],
  "a missing semicolon": [`console.log("a")\n[1].forEach((n) => console.log(n));`, `("a");\n`, "a", "1"],
});

offersNoFix({
  "a built-in": "[1].forEach(String).map(String);",
  "a member that the object lacks": `${STACK} new Stack().push(1).pop();`,
  "an async method": `${STACK} (await new Stack().save()).push(1);`,
});

test("void that the checker only guessed is no warning", async () => {
  const guessed = "const result = [].forEach(String); result.status;";
  const keyed = 'import { key } from "far"; class A { [key](): void { this[key]().catch(); } }';
  expect((await analyse({ text: guessed, language: "js" })).pitfalls).toEqual([]);
  expect((await analyse(keyed)).pitfalls).toEqual([]);
});
