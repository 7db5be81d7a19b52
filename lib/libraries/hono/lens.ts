import { Context, Hono } from "hono";
import { getterOf, uncurry } from "@/lib/sandbox/values/builtins";
import type { CreateLenses } from "@/lib/sandbox/values/lens-kit";
import { listItems } from "@/lib/libraries/shared/list-items";
import { addedByUse } from "./middleware";

const methodOf = getterOf<string>(Request.prototype, "method");
const eachHeader = uncurry(Headers.prototype.forEach);
const statusOf = getterOf<number>(Response.prototype, "status");
const headersOf = getterOf<Headers>(Response.prototype, "headers");

export const createLenses: CreateLenses = (kit) => {
  const { field, inherits, show } = kit;
  const plainApp = new Hono();
  const apps: object = Object.getPrototypeOf(Hono.prototype);
  const requests: object = Object.getPrototypeOf(new Context(new Request("http://localhost/")).req);
  const textOf = (owner: unknown, key: string): string => {
    const value = field(owner, key);
    return typeof value === "string" ? value : show(value);
  };

  function routesOf(app: object): string[] {
    const routes: { text: string; handlers: number }[] = [];
    for (const route of listItems(kit, field(app, "routes"))) {
      const kind = addedByUse.get(route as object) ? "middleware" : textOf(route, "method");
      const text = `${kind} ${textOf(route, "path")}`;
      const last = routes.at(-1);
      if (last?.text === text) last.handlers++;
      else routes.push({ text, handlers: 1 });
    }
    return routes.map(({ text, handlers }) => (handlers > 1 ? `${text} (${handlers} handlers)` : text));
  }

  function appText(app: object): string {
    const isSet = (key: string): boolean => field(app, key) !== field(plainApp, key);
    const routes = routesOf(app);
    return [
      ...(routes.length > 0 ? routes : ["no routes yet"]),
      ...(isSet("errorHandler") ? ["error handler"] : []),
      ...(isSet("#notFoundHandler") ? ["not-found handler"] : []),
      ...(isSet("_basePath") ? [`base path ${textOf(app, "_basePath")}`] : []),
    ].join(", ");
  }

  function contextText(context: object): string {
    const method = methodOf(field(context, "#rawRequest") as object);
    const parts = [`context of ${method} ${textOf(context, "#path")}`];
    const [variables, response] = ["#var", "#res"].map((key) => field(context, key));
    const status = response && field(context, "finalized") ? statusOf(response) : field(context, "#status");
    if (status) parts.push(`status ${show(status)}`);
    const headers = response ? headersOf(response) : (field(context, "#preparedHeaders") as Headers);
    if (headers) eachHeader(headers, (value, name) => parts.push(`${name}: ${value}`));
    if (variables) parts.push(`variables ${show(variables, 200)}`);
    return parts.join(", ");
  }

  return [
    { matches: (object) => inherits(object, apps), view: (app: object) => ({ text: appText(app) }) },
    {
      matches: (object) => inherits(object, Context.prototype),
      view: (context: object) => ({ text: contextText(context) }),
    },
    {
      matches: (object) => inherits(object, requests),
      view: (request: object) => ({
        text: `request ${methodOf(field(request, "raw") as object)} ${textOf(request, "path")}`,
      }),
    },
  ];
};
