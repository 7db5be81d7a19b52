import { checksFor } from "@/lib/compiler/pitfalls/testing/rule-checks";

const { cases, says } = checksFor(
  "any-leak",
  `const source = { data: {} as any, self() { return this; }, read(): any { return {}; }, async load(): Promise<any> {} };`,
);

cases({
  "the first link that gives any, once for each cause": `
    source
      .read() // warns
      .self()
      .read();
    source.read().total;
    JSON.parse("{}").total; // warns
    (await source.load()).total; // warns
    const files = { parse: (text: string) => JSON.parse(text) };
    const kept = files.parse("1").total; // warns`,
  "any that the author wrote, or that a missing import gives": `
    import { far } from "far"; // error
    source.data.total;
    declare const settings: Record<string, any>, list: any[], make: { one: () => any };
    settings["db"].host;
    list.at(0).total.toFixed();
    make.one().total;
    class Store { client: any; get() { return this.client.get(); } remote() { return far(); } }
    new Store().get().total;
    new Store().remote().total;
    Object.getPrototypeOf(source).constructor.name;`,
  "any that was there before": `
    declare const loose: any;
    loose.a.b().c;
    (source as any).a.b();
    (source.self() as any).a.b();`,
  "any that is given a type at once, or goes nowhere": `
    const user: { name: string } = JSON.parse("{}");
    const parsed = JSON.parse("{}");
    const total: number = source.self().read();
    const unknown: unknown = source.self().read();
    const trimmed = (source.self().read() as string).trim();
    const cast = source.self().read() as string;
    function typed(): string { return source.self().read(); }
    source.self().read();
    source.self().self().data = 1;`,
  errors: `
    source.self().missing().total.more; // error
    missing.a.b.c; // error
    source.self()["missing"].total; // error`,
});

says(
  "source.read().total;",
  "read",
  "`read` returns `any`, so the compiler no longer checks `total` or anything after it.",
);
