import { decodeText, MOST_SOURCE_BYTES } from "@/lib/model/decode";
import { LIMIT_MESSAGES, LIMITS } from "@/lib/model/limits";

export async function readSourceFile(
  file: File,
): Promise<{ text: string; note?: string } | { refusal: string }> {
  const refuse = (reason: string): { refusal: string } => ({
    refusal: `${file.name} was not opened. ${reason}`,
  });
  const start = await file
    .slice(0, MOST_SOURCE_BYTES)
    .arrayBuffer()
    .catch(() => undefined);
  if (!start) return refuse("It could not be read. Is it a folder?");
  const decoded = decodeText(new Uint8Array(start));
  if (!decoded) return refuse("It is a binary file, not TypeScript or JavaScript text.");
  if (file.size > MOST_SOURCE_BYTES || decoded.text.length > LIMITS.sourceLength)
    return refuse(LIMIT_MESSAGES.fileLength);
  const { text, guess } = decoded;
  return {
    text,
    note: guess && `${file.name} ${guess}`,
  };
}
