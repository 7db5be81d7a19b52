import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { createRouter } from "./solution";

const to = (path: string, query: Record<string, string> = {}) => ({ path, query });

types("A handler sees the properties that earlier middleware added", () => {
  const router = createRouter()
    .use((c) => ({ user: c.request.path }))
    .use((c) => ({ loans: c.user.length }));
  router.get("/loans", (c) => {
    expectType<string>(c.user);
    expectType<number>(c.loans);
    expectType<string>(c.request.path);
    return "";
  });
});

types("A property cannot be used before it is added", () => {
  createRouter().use(() => ({ user: "reader7" })).get("/loans", (c) => c.user);
  mustNotCompile(() => createRouter().get("/loans", (c) => c.user));
  mustNotCompile(() => createRouter().use((c) => ({ name: c.user })));
  mustNotCompile(() => createRouter().use(() => ({ user: "reader7" })).get("/loans", (c) => c.name));
});

types("pageSize has the type of the allowed sizes", () => {
  const router = createRouter()
    .use((c) => ({ user: c.request.path }))
    .pageSize([10, 50], 10);
  router.get("/loans", (c) => {
    expectType<10 | 50>(c.pageSize);
    expectType<string>(c.user);
    return "";
  });
  const other = createRouter().pageSize([5, 20, 100], 20);
  other.get("/loans", (c) => {
    expectType<5 | 20 | 100>(c.pageSize);
    return "";
  });
});

types("The fallback must be one of the allowed sizes", () => {
  createRouter().pageSize([10, 50], 50);
  mustNotCompile(() => createRouter().pageSize([10, 50], 25));
});

behaviour("Each middleware receives what the earlier ones added", () => {
  const app = createRouter()
    .use((c) => ({ user: c.request.query.user }))
    .use((c) => ({ letters: c.user.length }))
    .get("/loans", (c) => `${c.request.path} [${c.user}] ${c.letters}`);
  expect(app.handle(to("/loans", { user: "reader7" })), 'the response for the user "reader7"').toBe("/loans [reader7] 7");
  expect(app.handle(to("/loans", { user: "" })), 'the response to a second request, for the user ""').toBe("/loans [] 0");
});

behaviour("Each middleware runs once for each request, in order", () => {
  const calls: string[] = [];
  const app = createRouter()
    .use(() => ({ first: calls.push("first") }))
    .use(() => ({ second: calls.push("second") }))
    .get("/loans", () => "");
  expect(calls, "the middleware that ran before any request").toEqual([]);
  app.handle(to("/loans"));
  expect(calls, "the middleware that ran for one request").toEqual(["first", "second"]);
  app.handle(to("/loans"));
  expect(calls, "the middleware that ran for two requests").toEqual(["first", "second", "first", "second"]);
});

behaviour("An earlier route still works, and does not run later middleware", () => {
  let calls = 0;
  const app = createRouter()
    .get("/hours", () => "9 to 5")
    .use(() => ({ visits: ++calls }))
    .pageSize([10], 10)
    .get("/loans", () => "");
  expect(app.handle(to("/hours")), "the response of a route that was added before use").toBe("9 to 5");
  expect(calls, "the number of middleware calls for that route").toBe(0);
  expect(app.handle(to("/shop")), "the response for an unknown path").toBe("Not found");
});

behaviour("use and pageSize do not change their receiver", () => {
  const base = createRouter();
  base.use(() => ({ user: "reader7" }));
  base.pageSize([10], 10);
  const app = base.get("/keys", (c) => Object.keys(c).join(", "));
  expect(app.handle(to("/keys")), "the properties in the original router's context").toBe("request");
});

behaviour("pageSize gives an allowed size, or the fallback", () => {
  const app = createRouter()
    .pageSize([0, 10, 50], 10)
    .get("/loans", (c) => String(c.pageSize));
  for (const [size, wanted] of [["50", "50"], ["0", "0"], ["25", "10"]])
    expect(app.handle(to("/loans", { size })), `the page size when the query asks for ${size}`).toBe(wanted);
  expect(app.handle(to("/loans")), "the page size when the query has no size").toBe("10");
});
