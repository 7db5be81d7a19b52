import { formatCount, LIMITS } from "@/lib/model/limits";
import type { Settings } from "@/lib/model/source";

export interface Shared extends Settings {
  code: string;
  /** The sender's cursor, which selects a chain and a link. */
  at?: number;
}

export type LinkFault = "damaged" | "newer" | "too-large" | "example";

export type Decoded = Shared | { fault: LinkFault };

export const LINK_FAULT_MESSAGES: Record<LinkFault, string> = {
  damaged:
    "This link is damaged: it was cut short or altered on its way here. Ask for it again. Your own draft is untouched.",
  example:
    "This link names one of the TypeScript Playground's built-in examples, which are not here. Open it there, and paste its code here.",
  newer:
    "This link was made by a newer version of Chainlens. Reload to update, or open it on the site that it came from. Your own draft is untouched.",
  "too-large": `This link unpacks to more than the limit of ${formatCount(LIMITS.sourceLength)} characters, so it was not opened. Your own draft is untouched.`,
};
