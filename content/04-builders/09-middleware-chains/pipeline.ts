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
}

const start = new Pipeline((query) => ({ query }));

const context = start
  .use((c) => ({ child: Number(c.query.age) < 16 }))
  .use((c) => ({ maxLoans: c.child ? 3 : 10 }))
  .run({ age: "9" });
