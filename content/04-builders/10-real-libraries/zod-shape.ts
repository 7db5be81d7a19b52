import { z } from "zod";

const text = '{ "town": "Hull", "kg": 2, "vip": true }';

const parcel = z
  .object({ town: z.string() })
  .extend({ kg: z.number() })
  .parse(JSON.parse(text));

console.log(parcel);
