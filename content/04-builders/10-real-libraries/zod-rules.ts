// @errors: 2339
import { z } from "zod";

const postcode = z
  .string()
  .min(5)
  .max(8)
  .optional();

console.log(postcode.safeParse("LS1").success);
console.log(postcode.safeParse(undefined).success);

function wrongOrder() {
  return z
    .string()
    .optional()
    .min(5);
}
