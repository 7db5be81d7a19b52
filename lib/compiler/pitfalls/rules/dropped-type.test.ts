import { checksFor } from "@/lib/compiler/pitfalls/testing/rule-checks";

const { cases, fixes, offersNoFix } = checksFor(
  "dropped-type",
  'import { Hono } from "hono"; import { testClient } from "hono/testing"; import { logger } from "hono/logger";',
);

cases({
  "a route that the app's type forgets": `
    const app = new Hono();
    app.use(logger());
    app.use("/admin/*", logger());
    app.onError((_, c) => c.text("no"));
    app.get("/a", (c) => c.text("a")); // warns
    export type App = typeof app;
    const tested = new Hono().get("/a", (c) => c.text("a"));
    tested.post("/b", (c) => c.text("b")); // warns
    testClient(tested);`,
  "an app whose type nothing reads": `
    const app = new Hono();
    app.get("/a", (c) => c.text("a"));
    const serve = (served: typeof app) => served.request("/a");
    new Hono().route("/api", app);
    export default app;`,
  "a builder of one's own": `
    class Settings<Known = {}> {
      values: Record<string, unknown> = {};
      add<Key extends string>(key: Key, value: number): Settings<Known & Record<Key, number>> {
        this.values[key] = value;
        return this as never;
      }
      build() { return this.values as Known; }
    }
    const settings = new Settings();
    settings.add("port", 80); // warns
    settings.add("retries", 1);
    console.log(settings.build().port); // error`,
});

fixes({
  "the first route": [
    'const app = new Hono();\napp.get("/a", (c) => c.text("a"));\nconsole.log(await (await testClient(app).a.$get()).text());',
    'new Hono()\n  .get("/a"',
    "a",
  ],
});

offersNoFix({
  "a route that comes later":
    'const app = new Hono();\nconst text = "a";\napp.get("/a", (c) => c.text(text));\nexport type App = typeof app;',
});
