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

  use<Added>(
    middleware: (context: Context) => Added,
  ): Router<Context & Added> {
    return new Router((request) => {
      const context = this.prepare(request);
      return Object.assign({}, context, middleware(context));
    }, this.routes);
  }
  pageSize<const Sizes extends readonly number[]>(
    allowed: Sizes,
    fallback: Sizes[number],
  ) {
    return this.use(({ request }) => {
      const wanted = Number(request.query.size);
      const found: Sizes[number] | undefined = allowed.find((size) => size === wanted);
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
