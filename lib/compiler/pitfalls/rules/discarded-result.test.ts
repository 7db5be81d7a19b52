import { describe } from "vitest";
import { checksFor } from "@/lib/compiler/pitfalls/testing/rule-checks";

const { cases, fixes, offersNoFix, says } = checksFor(
  "discarded-result",
  `class Query {
    constructor(readonly parts: readonly string[] = []) {}
    where(c: string): Query { return new Query([...this.parts, c]); }
  }`,
);

describe("copying steps", () => {
  cases({
    "every place that drops a value": `
      const query = new Query();
      query.where("a"); // warns
      query.where("a")
        .where("b"); // warns
      query.parts.length && query.where("a"); // warns
      ["a"].forEach((c) => query.where(c)); // warns
      (query?.where("a")); // warns
      await query.where("a"); // warns
      function narrow(given: Query) { given.where("a"); return given; } // warns
      class Report { #query = new Query(); active() { this.#query.where("a"); return this; } } // warns`,
    "a private helper": `
      class Request {
        constructor(private readonly state = { url: "", tries: 1 }) {}
        private with(change: Partial<{ url: string; tries: number }>) { return new Request({ ...this.state, ...change }); }
        url(url: string) { return this.with({ url }); }
        tries(tries: number) { if (tries < 1) throw new RangeError("tries"); return this.with({ tries }); }
        maybe(url?: string) { return url ? this.url(url) : this; }
      }
      new Request().url("/"); // warns
      new Request().tries(2); // warns
      new Request().maybe("/"); // warns
      try { new Request().tries(0); } catch {}`,
    "clone, change, return": `
      class Text {
        #words: string[] = [];
        size = 1;
        clone() { const copy = new Text(); copy.#words = [...this.#words]; return copy; }
        #derive(change: (draft: Text) => void) { const draft = this.clone(); change(draft); return draft; }
        add(word: string) { const copy = this.clone(); copy.#words.push(word); return copy; }
        addAll(words: string[]) { let next = this.clone(); for (const word of words) next = next.add(word); return next; }
        grow() { return this.#derive((draft) => { draft.size++; }); }
        resize(size: number): this { return Object.assign(Object.create(Object.getPrototypeOf(this)), this, { size }); }
        fresh(): this { return new (this.constructor as new () => this)(); }
      }
      const text = new Text();
      text.add("a"); // warns
      text.addAll(["a"]); // warns
      text.grow(); // warns
      text.resize(2); // warns
      text.fresh(); // warns`,
    "factories and interfaces": `
      interface Path { to(part: string): Path; text(): string }
      const path = (parts: string[] = []): Path => ({ to: (part) => path([...parts, part]), text: () => parts.join("/") });
      path().to("a"); // warns
      const style = { size: 1, bigger() { return { ...this, size: this.size + 1 }; } };
      style.bigger(); // warns
      interface Money { plus(n: number): Money }
      class Euro implements Money { constructor(readonly n: number) {} plus(n: number) { return new Euro(this.n + n); } }
      function tip(bill: Money) { bill.plus(1); } // warns
      interface Count { up(): Count }
      class Tally { constructor(readonly n = 0) {} up() { return new Tally(this.n + 1); } }
      function bump(count: Count) { count.up(); } // warns`,
    "generics, overloads and recursion": `
      class List<T> {
        constructor(readonly items: T[]) {}
        map<U>(f: (item: T) => U) { return new List(this.items.map((item) => f(item))); }
        add(item: T): List<T>;
        add(item: T, times: number): List<T>;
        add(item: T, times = 1): List<T> { return times < 1 ? this : new List([...this.items, item]).add(item, times - 1); }
      }
      new List([1]).map((n) => n + 1); // warns
      new List([1]).map((n) => console.log(n));
      new List([1]).add(2, 3); // warns`,
    "built-ins": `
      const list = [3, 1];
      const text = "a-b";
      list.concat(4); // warns
      list.slice(1); // warns
      list.toSorted((a, b) => a - b); // warns
      list.map(String); // warns
      list.filter((n) => n > 1); // warns
      text.replace("-", " "); // warns
      text.toUpperCase(); // warns
      const price = 1.5;
      price.toFixed(); // warns`,
  });
});

describe("correct code that looks alike", () => {
  cases({
    "results that are kept or waived": `
      let query = new Query();
      query = query.where("a");
      void query.where("a");
      console.log(query.where("a"));
      const narrow = () => query.where("a");
      // @ts-expect-error
      query.where(1);
      query.where(1); // error`,
    "built-ins called for their effect": `
      const list = [3, 1];
      const seen: number[] = [];
      let total = 0;
      const check = (n: number) => { if (n < 0) throw new Error(); return n; };
      list.push(1); list.sort((a, b) => a - b); list.reverse(); list.splice(0, 1); list.pop();
      list.map((n) => console.log(n));
      list.map(console.log);
      list.map((n) => seen.push(n));
      list.map((n) => (total += n));
      list.map(check);
      list.map(async (n) => { await n; });
      [{ done: false }].map((task) => (task.done = true));
      "a".replace(/a/, (found) => { seen.push(1); return found; });
      Promise.resolve(1).then((n) => n + 1);
      function each(f: (n: number) => number) { list.map(f); }`,
    "new objects that are attached or announced": `
      const everyNode: Tree[] = [];
      class Leaf { constructor(parent: Tree) { parent.leaves.push(this); } name() { return this; } }
      class Tracked { constructor() { console.log("made"); } again() { return new Tracked(); } }
      class Tree {
        children: Tree[] = [];
        leaves: Leaf[] = [];
        constructor(readonly lines: string[] = []) {}
        child() { const child = new Tree(); this.children.push(child); return child; }
        listed() { const child = new Tree(); everyNode.push(child); return child; }
        leaf() { return new Leaf(this); }
        line(text: string) { this.lines.push(text); return this; }
        section(title: string) { return new Tree(this.lines).line(title); }
        prune() { for (const child of this.children.filter(Boolean)) child.children = []; return new Tree(); }
        addTo(parent: Tree) { parent.children.push(this); return new Tree(); }
      }
      const tree = new Tree();
      tree.child(); tree.listed(); tree.leaf(); tree.section("a"); tree.prune(); tree.addTo(new Tree());
      new Tracked().again();`,
    "code that cannot be read, or that differs by subclass": `
      interface Unknown { step(): Unknown }
      function use(value: Unknown) { value.step(); }
      class Logged extends Query { override where(c: string) { console.log(c); return this; } }
      function narrow(query: Query) { query.where("a"); }
      class Ping { ping(): Ping { return this.pong(); } pong(): Ping { return this.ping(); } }
      const ping = () => { new Ping().ping(); };`,
    "checks and queued work": `
      class Form { name = ""; build() { if (!this.name) throw new Error(); return new Query(); } }
      const check = () => { new Form().build(); };
      class Task { constructor(readonly done = Promise.resolve()) {} next(f: () => void) { return new Task(this.done.then(f)); } }
      new Task().next(() => {});`,
  });
});

describe("libraries", () => {
  cases({
    zod: `import { z } from "zod";
      const name = z.string();
      name.min(1); // warns
      name.optional(); // warns
      name.refine((text) => text !== ""); // warns
      z.object({ name }).extend({ age: z.number() }); z.config({}); name.min(1) satisfies z.ZodString;
      [1].map(String); " a ".trim(); Object.keys(name).map(String);
      declare function test(title: string, body: () => void): void;
      test("it compiles", () => { name.optional(); });
      name.parse("a"); name.safeParse("a"); z.array(name).parse([]);
      const registry = z.registry<{ id: string }>();
      name.register(registry, { id: "name" }); registry.add(name, { id: "other" });`,
    kysely: `import type { Kysely } from "kysely";
      async function load(db: Kysely<{ item: { id: number } }>) {
        const query = db.selectFrom("item").select("id");
        query.where("id", "=", 1); // warns
        query.where((eb) => eb("id", "=", 1)); // warns
        query.execute(); await query.execute(); query.compile(); db.destroy();
      }`,
    rxjs: `import { map, of, Subject, tap } from "rxjs";
      const numbers = of(1);
      const subject = new Subject<number>();
      numbers.pipe(map((n) => n + 1)); // warns
      subject.pipe(tap((n) => console.log(n))); // warns
      numbers.pipe(map((n) => n + 1)).subscribe(); subject.next(1); numbers.subscribe().add(() => {});`,
    "ts-pattern": `import { match } from "ts-pattern";
      declare const light: "red" | "green";
      const begun = match(light);
      begun.with("red", () => 0); // warns
      begun.with("red", () => console.log("stop")).with("green", () => 1);
      begun.otherwise(() => 1);
      match(light).with("red", () => 0).with("green", () => 1).exhaustive();
      match(light).with("red", () => 0).otherwise(() => 1);`,
    neverthrow: `import { err, ok, okAsync, type Result } from "neverthrow";
      const half = (n: number): Result<number, "odd"> => (n % 2 ? err("odd") : ok(n / 2));
      const result = half(2);
      result.map((n) => n + 1); // warns
      result.andThen(half); // warns
      result.map((n) => console.log(n)); result.mapErr(console.error); result.match(String, String);
      okAsync(1).map((n) => n + 1);`,
  });
});

says(
  `const query = new Query(); query.where("a").where("b");`,
  "where",
  "`where` returns a new value and leaves `query` as it was. Nothing keeps that value, so the step is lost.",
);

fixes({
  "a constant": [
    `const query = new Query(); query.where("a").where("b"); console.log(query.parts.join());`,
    `let query = new Query(); query = query.where("a").where("b");`,
    "a,b",
  ],
  "a literal": [`const name = " a "; name.trim(); console.log(name + "!");`, "name = name.trim()", "a!"],
  "a callback": [
    `let query = new Query(); ["a", "b"].forEach((c) => query.where(c)); console.log(query.parts.join());`,
    "(query = query.where(c))",
    "a,b",
  ],
  "a parameter": [
    `function shout(text: string) { text.toUpperCase(); return text; } console.log(shout("a"));`,
    "text = text.toUpperCase()",
    "A",
  ],
  "a field": [
    `class Report { query = new Query(); active() { this.query.where("a"); return this; } } console.log(new Report().active().query.parts.join());`,
    `this.query = this.query.where("a")`,
    "a",
  ],
});

offersNoFix({
  "another type": `const list = [1]; list.map(String);`,
  "a literal type": `const light: "red" = "red"; light.toUpperCase();`,
  "no variable": `new Query().where("a");`,
  "a readonly field": `class Report { readonly query = new Query(); active() { this.query.where("a"); } }`,
  "a frozen property": `const held = { query: new Query() } as const; held.query.where("a");`,
  "a loop variable": `for (const name of ["a"]) name.trim();`,
  "a narrowed constant": `const query = [new Query()].at(0); if (query) ["a"].forEach((c) => query.where(c));`,
});
