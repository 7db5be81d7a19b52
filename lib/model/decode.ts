import { decodeInvalidUtf8 } from "./invalid-utf8";
import { LIMITS } from "./limits";
import { normaliseSource } from "./text";

export interface DecodedText {
  text: string;
  /** What had to be guessed, as the rest of a sentence that begins with the file's name. */
  guess?: string;
}

/** In UTF-16 without a mark, the ASCII that most code consists of puts a zero in every other byte. */
function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (!bytes.includes(0)) return undefined;
  const zeros = [0, 0];
  bytes.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (Math.max(even, odd) < bytes.length / 6 || Math.min(even, odd) > Math.max(even, odd) / 4)
    return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

export function decodeAnyText(bytes: Uint8Array): DecodedText {
  const order = bytes.length > 1 && utf16Order(bytes);
  if (order) return { text: new TextDecoder(order).decode(bytes) };
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes) };
  } catch {
    return decodeInvalidUtf8(bytes);
  }
}

/** Gives nothing for a file that is not text. */
export function decodeText(bytes: Uint8Array): DecodedText | undefined {
  const { text, guess } = decodeAnyText(bytes);
  // eslint-disable-next-line no-control-regex -- control characters are what gives a binary file away
  const controls = text.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\ufffd]/g)?.length ?? 0;
  if (text.includes("\0") || controls > Math.max(1, text.length / 50)) return undefined;
  return { text: normaliseSource(text), guess };
}

/** A file with more bytes is past the limit on characters in any encoding. */
export const MOST_SOURCE_BYTES = LIMITS.sourceLength * 4 + 4;
