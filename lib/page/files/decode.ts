import { LIMIT_MESSAGES, LIMITS } from "@/lib/model/limits";
import { normaliseSource } from "@/lib/model/text";

export interface DecodedText {
  text: string;
  /** Set when nothing in the file said how to read it, and it was not UTF-8. */
  guessed?: string;
}

/** In UTF-16 without a mark, the ASCII that most code consists of puts a zero in every other byte. */
function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const zeros = [0, 0];
  bytes.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros;
  if (Math.max(even, odd) < bytes.length / 6 || Math.min(even, odd) > Math.max(even, odd) / 4)
    return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

// Node 20's decoder reads this range as Latin-1, so the table is here for both Node and browsers.
const WINDOWS_1252_FROM_0X80 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function decodeAnyText(bytes: Uint8Array): DecodedText {
  const order = bytes.length > 1 && utf16Order(bytes);
  if (order) return { text: new TextDecoder(order).decode(bytes) };
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes) };
  } catch {
    const characters = Array.from(
      bytes,
      (byte) => WINDOWS_1252_FROM_0X80[byte - 0x80] ?? String.fromCharCode(byte),
    );
    return { text: characters.join(""), guessed: "Windows-1252" };
  }
}

/** Gives nothing for a file that is not text. */
export function decodeText(bytes: Uint8Array): DecodedText | undefined {
  const { text, guessed } = decodeAnyText(bytes);
  // eslint-disable-next-line no-control-regex -- control characters are what gives a binary file away
  const controls = text.match(/[\x01-\x08\x0e-\x19\x1c-\x1f\ufffd]/g)?.length ?? 0;
  if (text.includes("\0") || controls > Math.max(1, text.length / 50)) return undefined;
  return { text: normaliseSource(text), guessed };
}

const MOST_BYTES = LIMITS.sourceLength * 4 + 4;

export async function readSourceFile(
  file: File,
): Promise<{ text: string; note?: string } | { refusal: string }> {
  const refuse = (reason: string): { refusal: string } => ({
    refusal: `${file.name} was not opened. ${reason}`,
  });
  const start = await file
    .slice(0, MOST_BYTES)
    .arrayBuffer()
    .catch(() => undefined);
  if (!start) return refuse("It could not be read. Is it a folder?");
  const decoded = decodeText(new Uint8Array(start));
  if (!decoded) return refuse("It is a binary file, not TypeScript or JavaScript text.");
  if (file.size > MOST_BYTES || decoded.text.length > LIMITS.sourceLength)
    return refuse(LIMIT_MESSAGES.fileLength);
  const { text, guessed } = decoded;
  return {
    text,
    note: guessed && `${file.name} is not UTF-8, so it was read as ${guessed}. Check any accented letters.`,
  };
}
