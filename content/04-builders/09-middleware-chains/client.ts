// @errors: 2571
// @pitfalls: dropped-type
import { Hono } from "hono";
import { testClient } from "hono/testing";

const chained = new Hono()
  .get("/hours", (c) => c.json({ opens: 9 }));

const response = await testClient(chained).hours.$get();
const hours = await response.json();
console.log(hours.opens);

const separate = new Hono();
separate.get("/hours", (c) => c.json({ opens: 9 }));

await testClient(separate).hours.$get();
