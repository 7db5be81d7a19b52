import { Hono } from "hono";
import { createMiddleware } from "hono/factory";

const signIn = createMiddleware<{
  Variables: { user: string };
}>(async (c, next) => {
  const user = c.req.query("user");
  if (!user) return c.text("Please sign in", 401);
  c.set("user", user);
  await next();
});

const app = new Hono()
  .get("/members", (c) => c.text("All member addresses"))
  .use(signIn)
  .get("/loans", (c) => c.text(`Loans of ${c.var.user}`));

const members = await app.request("/members");
const loans = await app.request("/loans");

console.log(members.status, loans.status);
