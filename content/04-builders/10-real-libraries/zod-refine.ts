import { z } from "zod";

const postcode = z
  .string()
  .min(5)
  .optional()
  .refine((code) => code !== "00000");

console.log(postcode.safeParse("00000").success);
