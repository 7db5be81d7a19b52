import { checksFor } from "@/lib/compiler/pitfalls/testing/rule-checks";

const { cases, says } = checksFor(
  "returned-thenable",
  `class Query { where() { return this; } then(done: (rows: string[]) => void) { done([]); } }`,
);

cases({
  "every kind of async function": `
    async function declared() {
      return new Query() // warns
        .where();
    }
    const arrow = async () =>
      new Query().where(); // warns
    const either = async (all: boolean) => (all ? null : new Query()); // warns
    const generic = async <T extends Query>(query: T) => query; // warns
    class Lazy extends Query { async ready() { return this; } } // warns
    interface Rows extends PromiseLike<string[]> { limit(): Rows }
    const typed = async (rows: Rows) => rows.limit(); // warns
    const literal = async () => ({ then(done: (n: number) => void) { done(1); } }); // warns`,
  "awaited, wrapped or not async": `
    const awaited = async () => await new Query();
    const wrapped = async () => ({ query: new Query() });
    const plain = () => new Query();
    async function outer() { const inner = () => { return new Query(); }; inner(); }
    const word = async () => ({ then: "later" });`,
  promises: `
    class Timed<T> extends Promise<T> { started = 0; }
    const real = async () => Promise.resolve(1);
    const subclass = async () => new Timed<number>((done) => done(1));
    const like = async (value: PromiseLike<number>) => value;
    const cancellable = async (value: Promise<number> & { cancel(): void }) => value;
    const generic = async <T,>(value: T) => value;`,
  "a library's promise": `import { okAsync } from "neverthrow";
    const result = async () => okAsync(1);`,
});

says(
  "async function users() { return new Query(); }",
  "new Query()",
  "`users` is async, so returning this `Query` calls its `then` method. The caller gets the result of running it, not the object.",
);
