import { checksFor } from "@/lib/compiler/pitfalls/testing/rule-checks";

const { cases, says } = checksFor(
  "shared-builder",
  `class Query {
    #parts: string[] = [];
    #size = 0;
    #add(part: string): void { this.#parts.push(part); }
    where(c: string): this { this.#add(c); return this; }
    active() { return this.where("active"); }
    limit(size: number) { this.#size = size; return this; }
    log() { console.log(this.#parts); return this; }
    reset() { this.#parts = []; return this; }
    clone() { const copy = new Query(); copy.#parts = [...this.#parts]; return copy; }
    count() { return this.#parts.length; }
    build() { return this.#parts.join() + this.#size; }
    flush() { return this.#parts.splice(0).join(); }
  }
  const base = new Query().active();`,
);

cases({
  "every branch after the first": `
    const admins = base.where("admin");
    const active = base
      .active() // warns
      .limit(1);
    const few = base.limit(2); // warns`,
  "literals, parameters and fields": `
    const reports = { admins: base.where("admin"),
      guests: base.where("guest") }; // warns
    const both = (query: Query) => [query.where("a"),
      query.where("b")]; // warns
    class Service { query = new Query(); run() { const a = this.query.limit(1);
      const b = this.query.limit(2); } } // warns`,
  "products that inherit the first branch's steps": `
    const admins = base.where("admin").build();
    const guests = base.where("guest").build(); // warns`,
  "factories and interfaces": `
    interface Tags { add(tag: string): Tags }
    function tags(): Tags { const all: string[] = []; const api = { add(tag: string) { all.push(tag); return api; } }; return api; }
    const common = tags();
    const red = common.add("red");
    const blue = common.add("blue"); // warns`,
  "copies and separate builders": `
    const a = base.clone().where("a");
    const b = base.clone().where("b");
    const c = new Query().where("c");
    const d = c.where("d");
    const make = () => new Query();
    const e = make().where("e"), f = make().where("f");
    class Fixed { constructor(readonly n = 0) {} add() { return new Fixed(this.n + 1); } }
    const fixed = new Fixed(), g = fixed.add(), h = fixed.add();`,
  "steps that are not kept, or change nothing": `
    base.where("a"); base.where("b");
    const a = base.log(), b = base.log();
    let query = new Query();
    query = query.where("a"); query = query.where("b");
    const kept = query.where("a");
    query = new Query();
    const other = query.where("b");`,
  "branches that exclude each other": `
    function choose(admin: boolean) {
      if (admin) { const a = base.where("a"); return a; }
      const b = admin ? base.where("b") : base.where("c");
      return b;
    }
    function other() { const d = base.where("d"); return d; }`,
  "a builder that is used again soundly": `
    { const small = base.limit(1).build(), large = base.limit(9).build(); }
    { const a = base.where("a").flush(), b = base.where("b").flush(); }
    { const a = base.where("a").build(), b = base.reset().where("b").build(); }
    { const a = base.where("a").build(); base.reset(); const b = base.where("b").build(); }
    { const stages = new Query(), a = stages.where("a").build(), ab = stages.where("b").build(); }
    { const one = base.where("a").count(), two = base.where("b").count(); }`,
  "methods that a decorator replaces": `
    declare function generative<T>(method: T, context: unknown): T;
    class Select { n = 0; @generative add() { this.n++; return this; } }
    const select = new Select(), a = select.add(), b = select.add();`,
});

says(
  `const a = base.where("a"), b = base.limit(1);`,
  "limit",
  "`limit` changes `base` itself and returns it, so `a` and `b` are one object with the steps of both.",
);
