import { checksFor } from "./testing/refactoring-checks";

const { rewrites, refuses } = checksFor(
  "Split",
  `class Sum {
    n = 0;
    add(k: number) { console.log("add", k); this.n += k; return this; }
    async later() { return this; }
  }
  const sum = new Sum();
  const maybe = [sum].at(1);`,
);

rewrites({
  "a declaration, keeping comments": [
    `const total = new Sum() // start
  // the first
  .add(1) // one
  .‸add(2)
  .n;
console.log(total);`,
    `const sum2 = new Sum(); // start
// the first
const afterAdd = sum2.add(1); // one
const afterAdd2 = afterAdd.add(2);
const total = afterAdd2.n;`,
  ],
  "a return, with a callback of several lines": [
    `function evens(list: number[]) {
  return list
    .‸filter((n) => {
      return n % 2 === 0;
    })
    .map(String)
    .join();
}
console.log(evens([1, 2, 4]));`,
    `  const filtered = list.filter((n) => {
    return n % 2 === 0;
  });
  const mapped = filtered.map(String);
  return mapped.join();`,
  ],
  "an argument": [`console.log("total", sum.‸add(1).add(2).n);`, `console.log("total", afterAdd2.n);`],
  "the body of an arrow": [
    `const clean = (text: string) =>\n  text.‸trim().toUpperCase();\nconsole.log(clean(" a"));`,
    "=> {\n  const trimmed = text.trim();\n  return trimmed.toUpperCase();\n};",
  ],
  "await, casts and assertions": [
    `((await sum.add(1).later())! as Sum).‸add(2);`,
    "const afterLater = (await afterAdd.later())! as Sum;\nafterLater.add(2);",
  ],
  "a computed method, with its object": [
    `sum.add(1)["add"](2).‸add(3);`,
    `const result = afterAdd["add"](2);`,
  ],
  "links that are each optional": [`console.log(maybe?.‸add(1)?.add(2)?.n);`, "afterAdd?.add(2)"],
  "members named like keywords": [
    `const box = { default: { class: [1] } };\nconsole.log(box.default.class.‸join());`,
    "const defaultValue = box.default;\nconst classValue = defaultValue.class;",
  ],
  "a template of several lines": ['console.log(""\n  .‸concat(`a\n  b`)\n  .trim());', "`a\n  b`"],
});

refuses({
  "one link": "sum.‸add(1);",
  "a short circuit within the chain": "maybe?.‸add(1).add(2);",
  "a short circuit around the chain": "sum.n && sum.‸add(1).add(2);",
  "an arm of a condition": "const n = sum.n ? sum.‸add(1).n : 0;",
  "the body of an if without braces": "if (sum.n) sum.‸add(1).add(2);",
  "the condition of a loop": "while (sum.‸add(1).n < 3) {}",
  "an argument after one with an effect": "console.log(sum.add(1), sum.‸add(2).n);",
  "an argument after one that the chain changes": "console.log(sum.n, sum.‸add(2).n);",
  "a second declarator": "const one = sum.add(1), two = one.‸add(2).n;",
  "a default value": "function f(start: Sum, n = start.‸add(1).n) {}",
  "a field": "class Holder { n = sum.‸add(1).n; }",
  "a compound assignment": "sum.n += sum.‸add(1).n;",
  "a place that is assigned to": "sum.‸add(1).add(2).n = 0;",
});
