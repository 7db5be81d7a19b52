import { z } from "zod";

// A rule keeps the type, and a wrapper changes it. Either way,
// the link returns a new schema.
const Readings = z
  .number()
  .min(0)
  .max(100)
  .nullable()
  .array()
  .max(24);

type Humidity = z.infer<typeof Readings>;
//   ^?

console.log(Readings.parse([61, null, 64]));
console.log(Readings.safeParse([140]).error?.issues[0].message);
