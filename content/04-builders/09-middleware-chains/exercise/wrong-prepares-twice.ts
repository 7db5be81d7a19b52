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
    return new Router((request) => ({
      ...this.prepare(request),
      ...middleware(this.prepare(request)),
    }), this.routes);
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
