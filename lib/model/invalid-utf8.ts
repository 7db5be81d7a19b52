import { plural } from "./text";

// Node 20's decoder reads this range as Latin-1, so the table is here for both Node and browsers.
const WINDOWS_1252_FROM_0X80 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** In a string with one character for each byte: a well-formed UTF-8 sequence, or else one byte past ASCII. */
const SEQUENCE_OR_STRAY =
  /(?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]|[\x80-\xff]/g;

/** Windows-1252 can be well-formed by chance, as `É”` is. It hardly ever has `Ã©`, `â€` or a capital inside a word. */
const SIGN_OF_UTF_8 = /[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\x9f]|\xf0\x9f|[a-z][\xc4-\xde][\x80-\xbf]/;
const BYTE_ORDER_MARK = "\xef\xbb\xbf";
const FEW_STRAYS_A_SEQUENCE = 4;

const asWindows1252 = (byte: string): string => WINDOWS_1252_FROM_0X80[byte.charCodeAt(0) - 0x80] ?? byte;

/** Reads bytes that are either UTF-8 with a few strays, or Windows-1252 throughout. */
export function decodeInvalidUtf8(bytes: Uint8Array): { text: string; guess: string } {
  const raw = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  const found = [...raw.matchAll(SEQUENCE_OR_STRAY)];
  const strays = found.filter(([match]) => match.length === 1);
  const sequences = found.length - strays.length;
  const isUtf8 =
    raw.startsWith(BYTE_ORDER_MARK) ||
    sequences > strays.length ||
    (SIGN_OF_UTF_8.test(raw) && strays.length <= sequences * FEW_STRAYS_A_SEQUENCE);
  if (!isUtf8) {
    return {
      text: raw.replace(/[\x80-\x9f]/g, asWindows1252),
      guess: "is not UTF-8, so it was read as Windows-1252. Check any accented letters.",
    };
  }

  const utf8 = new TextDecoder();
  const text = raw.replace(SEQUENCE_OR_STRAY, (match, at: number) =>
    match.length === 1 ? asWindows1252(match) : utf8.decode(bytes.subarray(at, at + match.length)),
  );
  const line = raw.slice(0, strays[0].index).split(/\r\n?|\n/).length;
  const [where, they] = strays.length === 1 ? ["on", "It was"] : ["starting on", "They were"];
  return {
    text,
    guess: `is UTF-8 except for ${plural(strays.length, "byte")}, ${where} line ${line}. ${they} read as Windows-1252.`,
  };
}
