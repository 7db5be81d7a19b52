import { LIMITS } from "@/lib/model/limits";
import { normaliseSource } from "@/lib/model/text";
import { decodeLz } from "./lz";
import type { Decoded } from "./model";
import { readQuery } from "./playground-query";
import { decodeV1 } from "./v1";

/** Before CRLF becomes LF, a text within the limit can be twice as long. */
const MOST_CHARACTERS = LIMITS.sourceLength * 2 + 1;
const MOST_IN_HASH = LIMITS.sourceLength * 10;

/** Undoes percent-encoding, applied once or more, in data that has no percent signs of its own. */
const unescapeAscii = (text: string): string =>
  text.replace(/%(?:25)*([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

function readOurs(data: string): Decoded {
  // Mail wraps long lines, and Markdown escapes underscores. The link itself ends in a letter or a digit.
  const run = /^[\w-]*/.exec(data.replace(/[\s\\]/g, ""))?.[0] ?? "";
  let end = run.length;
  while (run[end - 1] === "-" || run[end - 1] === "_") end--;
  const whole = decodeV1(run.slice(0, end));
  // Or the space was real, and words follow the link.
  return "fault" in whole && /^[\w-]+\s/.test(data) ? decodeV1(data.split(/\s/, 1)[0]) : whole;
}

const OPENERS: Record<string, string | undefined> = { ")": "(", "]": "[", ">": "<" };
const occurrences = (text: string, character: string): number => text.split(character).length - 1;

/** In this form, punctuation can be code. Only what cannot end a program is taken for the sentence's. */
function withoutStuckPunctuation(encoded: string): string {
  let text = encoded;
  for (let turn = 0; turn < 5; turn++) {
    const last = text.at(-1) ?? "";
    const opener = OPENERS[last];
    const isStuck = opener ? occurrences(text, last) > occurrences(text, opener) : /[.,:?]/.test(last);
    // A sentence in a closing comment keeps its full stop.
    if (!isStuck || /(\/\/|%2F%2F)((?!%0A).){0,500}$/i.test(text.slice(-600))) break;
    text = text.slice(0, -1);
  }
  return text;
}

function readSource(encoded: string): Decoded {
  try {
    return { code: decodeURIComponent(withoutStuckPunctuation(encoded)) };
  } catch {
    return { fault: "damaged" };
  }
}

const withQuery = (decoded: Decoded, query: string): Decoded =>
  "fault" in decoded ? decoded : { ...decoded, ...readQuery(query) };

function decode(fragment: string, query: string): Decoded | undefined {
  if (fragment.length > MOST_IN_HASH) return { fault: "too-large" };
  const source = /^src(?:=|%3D)(.*)/is.exec(fragment);
  if (source) return withQuery(readSource(source[1]), query);

  const plain = unescapeAscii(fragment);
  if (plain.startsWith("example/")) return { fault: "example" };
  if (plain.startsWith("code/")) {
    const data = plain.slice("code/".length);
    const queryAfter = /[?&]([\w=&;%-]*)/.exec(data)?.[1] ?? "";
    return withQuery(decodeLz(data.replaceAll(" ", "+"), MOST_CHARACTERS), `${query}&${queryAfter}`);
  }
  const ours = /^v(\d*)(?:\/(.*))?$/s.exec(plain);
  if (!ours) return undefined;
  const [, version, data = ""] = ours;
  if (Number(version) > 1) return { fault: "newer" };
  return version === "1" ? readOurs(data) : { fault: "damaged" };
}

/** A query can come before the fragment or at its start. After a query, some apps escape the `#`. */
const QUERY_AND_FRAGMENT = /^(?:#?\?(.*?))?(?:#(?!\?)|%23(?=code|src|v\d))(.*)$/s;

/** Reads `location.search + location.hash`. Gives nothing for an address that is no kind of share link. */
export function readLink(address: string): Decoded | undefined {
  const [, query = "", fragment = ""] = QUERY_AND_FRAGMENT.exec(address) ?? [];
  const decoded = decode(fragment, query.replaceAll("#?", "&"));
  if (!decoded || "fault" in decoded) return decoded;
  const code = normaliseSource(decoded.code);
  return code.length > LIMITS.sourceLength ? { fault: "too-large" } : { ...decoded, code };
}
