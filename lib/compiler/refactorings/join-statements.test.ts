import { checksFor } from "./testing/refactoring-checks";

const { rewrites, refuses } = checksFor(
  "Join",
  `class Sum {
    n = 0;
    add(k: number) { this.n += k; return this; }
    base(): Sum { return this; }
    plus(k: number) { return new Sum().add(this.n + k); }
    print(): void { console.log(this.n); }
  }
  class Mean extends Sum { mean() { return this; } }
  const sum = new Sum();
  console.log(sum.n);`,
);

rewrites({
  "a run that ends in void, keeping comments": [
    `sum.add(1); // one
// then two
sum.‸add(2).add(sum.n);
sum.print(); // done
sum.add(4);`,
    `sum
  .add(1) // one
  // then two
  .add(2)
  .add(sum.n)
  .print(); // done
sum.add(4);`,
  ],
  "a declaration and its calls": [
    `const ‸ages = new Map<string, number>();\nages.set("a", 1);\nages.set("b", 2);\nconsole.log(ages);`,
    `const ages = new Map<string, number>()\n  .set("a", 1)\n  .set("b", 2);`,
  ],
  "calls that read the variable, apart from its declaration": [
    `const own = new Sum();\nown.‸add(1);\nown.add(own.n);\nconsole.log(own.n);`,
    "new Sum();\nown\n  .add(1)\n  .add(own.n);",
  ],
  reassignments: [
    `let text = " a ";\ntext = text.‸trim();\ntext = text.toUpperCase();\nconsole.log(text);`,
    "text = text\n  .trim()\n  .toUpperCase();",
  ],
  "a field": [
    `class Till {\n  #sum = new Sum();\n  ring() {\n    this.#sum.‸add(1);\n    this.#sum.print();\n  }\n}\nnew Till().ring();`,
    "    this.#sum\n      .add(1)\n      .print();",
  ],
});

refuses({
  "one statement": "sum.‸add(1);",
  "two objects": "const other = sum.plus(0); console.log(); sum.‸add(1); other.add(2);",
  "a void method before the last": "sum.‸print(); sum.add(1);",
  "a method that returns a copy": "sum.‸plus(1); sum.print();",
  "a type that lacks the next method": "function f(mean: Mean) { mean.‸base(); mean.mean(); }",
  "a statement in between": "sum.‸add(1); console.log(); sum.add(2);",
  "a variable that an argument replaces": "let own = sum; own.‸add((own = new Sum()).n); own.add(2);",
  "a getter": "const box = { get sum() { return new Sum(); } }; box.sum.‸add(1); box.sum.print();",
  "a reassignment that reads the variable": "let own = sum; own = own.‸plus(1); own = own.plus(own.n);",
  "reassignments that a catch could see":
    "let own = sum; try { own = own.‸plus(1); own = own.plus(2); } catch {}",
  "optional calls": "const maybe = [sum].at(0); maybe?.‸add(1); maybe?.add(2);",
});
