import { z } from "zod";

const parcel = z
  .object({ town: z.string() })
  .extend({ kg: z.number() })
  .parse(JSON.parse('{ "town": "Hull", "kg": 2, "vip": true }'));
