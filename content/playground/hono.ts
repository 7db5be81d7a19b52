import { Hono } from "hono";
import { testClient } from "hono/testing";

const seats = new Set(["4A", "4B"]);

// Each link adds a route to the app, and to its type.
const app = new Hono()
  .get("/seats", (c) => c.json([...seats]))
  .post("/seats/:id", (c) =>
    c.json({ booked: seats.delete(c.req.param("id")) }),
  );

// The client knows the routes from that type alone.
const client = testClient(app);
await client.seats[":id"].$post({ param: { id: "4A" } });

const response = await app.request("/seats");
console.log(await response.json());
