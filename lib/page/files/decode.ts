import { LIMIT_MESSAGES, LIMITS } from "@/lib/model/limits";
import { normaliseSource } from "@/lib/model/text";
import { decodeInvalidUtf8 } from "@/lib/model/invalid-utf8";

export interface DecodedText {
  text: string;
  /** What had to be guess, as the rest of a sentence that begins with the file's name. */
  guess?: string;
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

function decodeAnyText(bytes: Uint8Array): DecodedText {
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
  const { text, guess } = decoded;
  return {
    text,
    note: guess && `${file.name} ${guess}`,
  };
}
