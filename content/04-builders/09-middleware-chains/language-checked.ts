// @errors: 2345
type Query = Record<string, string>;

class Pipeline<Context extends { query: Query }> {
  constructor(readonly run: (query: Query) => Context) {}

  use<Added extends object>(
    middleware: (context: Context) => Added,
  ): Pipeline<Context & Added> {
    return new Pipeline((query) => {
      const context = this.run(query);
      return { ...context, ...middleware(context) };
    });
  }
  language<const Code>(allowed: Code[], fallback: NoInfer<Code>) {
    return this.use((c) => ({
      lang: allowed.find((x) => x === c.query.lang) ?? fallback,
    }));
  }
}

const start = new Pipeline((query) => ({ query }));

const context = start
  .language(["en", "de"], "eng")
  .run({ lang: "fr" });
