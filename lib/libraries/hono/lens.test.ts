import { expect, test } from "vitest";
import { printedByNode } from "@/lib/node/testing/plain-node";
import { generateChains, shownAndAnswered, watchChains } from "@/lib/libraries/testing/watch-chains";

test("adding a route is a mutation, and a request or a client's call is not", async () => {
  const source = `import { Hono } from "hono";
    import { hc } from "hono/client";
    import { testClient } from "hono/testing";
    let calls = 0;
    const app = new Hono()
      .use(async (c, next) => { calls++; await next(); })
      .get("/pets/:id", (c) => c.json({ id: c.req.param("id") }))
      .onError((error, c) => c.text("no"));
    console.log(await (await app.request("/pets/1")).text(), calls);
    const client = hc("http://localhost", { fetch: app.request });
    console.log(await client.pets[":id"].$get({ param: { id: "2" } }).then((response) => response.json()));
    console.log((await testClient(app).pets[":id"].$get({ param: { id: "3" } })).status, calls);
    app.basePath("/api").routes.length;`;
  const { texts, mutations, output } = await watchChains(source);
  expect(output).toBe(printedByNode(source));
  expect(mutations).toEqual([
    "middleware /*",
    "middleware /*, GET /pets/:id",
    "middleware /*, GET /pets/:id, error handler",
    // `text()` and `json()` change the response, and not the app.
    "Response 200, body used",
    "Response 200, body used",
  ]);
  for (const text of ["no routes yet", "context of GET /pets/1", "request GET /pets/1"])
    expect(texts).toContain(text);
  expect(texts).toContain("middleware /*, GET /pets/:id, error handler, base path /api");
});

test("the routes are Hono's own, and only those from `use` are middleware", async () => {
  const setUp = `import { Hono } from "hono";
    const [used, usedAlone, handler] = [(c, next) => next(), (c) => c.text(""), (c, next) => next()];
    const answer = (app) => app.routes.map((route) => (route.handler === handler ? route.method : "middleware") + " " + route.path);`;
  const chains = generateChains(
    ["new Hono().get('/', handler)"],
    [
      "all('/a', handler)",
      "use(used)",
      "use('/a', usedAlone)",
      "post('/b', handler, handler)",
      "on(['PUT', 'purge'], '/c', handler)",
      "basePath('/v1')",
      "route('/sub', new Hono().use(used).all('/d', handler))",
    ],
  );
  for (const { expression, shown, answer } of await shownAndAnswered(setUp, chains)) {
    const routes = shown
      .replace(/, base path .*/, "")
      .split(", ")
      .flatMap((text) => {
        const [, route, count = 1] = /^(.*?)(?: \((\d+) handlers\))?$/.exec(text);
        return Array(Number(count)).fill(route);
      });
    expect(routes, expression).toEqual(answer);
  }
});
