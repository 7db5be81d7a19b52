interface Incoming {
  path: string;
  query: Record<string, string>;
}

interface Route {
  path: string;
  respond: (request: Incoming) => string;
}

class Router<Context extends { request: Incoming }> {
  constructor(
    private readonly prepare: (request: Incoming) => Context,
    private readonly routes: Route[],
  ) {}

  use<Added extends object>(
    middleware: (context: Context) => Added,
  ): Router<Context & Added> {
    return new Router((request) => {
      const context = this.prepare(request);
      return { ...context, ...middleware(context) };
    }, this.routes);
  }
  pageSize<const Size extends number>(
    allowed: Size[],
    fallback: NoInfer<Size>,
  ) {
    return this.use(({ request }) => {
      const wanted = Number(request.query.size);
      const found = allowed.find((size) => size === wanted);
      return { pageSize: found ?? fallback };
    });
  }
  get(
    path: string,
    handler: (context: Context) => string,
  ): Router<Context> {
    const respond = (request: Incoming) =>
      handler(this.prepare(request));
    const routes = [...this.routes, { path, respond }];
    return new Router(this.prepare, routes);
  }
  handle(request: Incoming): string {
    const route = this.routes
      .find(({ path }) => path === request.path);
    return route ? route.respond(request) : "Not found";
  }
}

function createRouter() {
  return new Router((request) => ({ request }), []);
}

const app = createRouter()
  .get("/hours", () => "9 to 5")
  .use((c) => ({ user: c.request.query.user }))
  .pageSize([10, 50], 10)
  .get("/loans", (c) => `${c.pageSize} loans of ${c.user}`);

const query = { user: "reader7", size: "50" };

console.log(app.handle({ path: "/hours", query }));
console.log(app.handle({ path: "/loans", query }));
