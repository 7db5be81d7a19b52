import type { Step } from "@/lib/model/chain";
import { abbreviate } from "@/lib/model/text";

/** A step as the heading of a column: `.filter`, or the start of a head. */
export const shortName = ({ name, text }: Step): string =>
  /^[^[(]/.test(name) ? `.${name}` : abbreviate(text, 18);
