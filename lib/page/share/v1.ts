// Links of this form exist for good, so nothing here may change what they decode to. See docs/formats.md.
import { deflateSync, Inflate } from "fflate";
import * as v from "valibot";
import { LIMITS } from "@/lib/model/limits";
import type { Decoded, Shared } from "./model";
import { SETTINGS_ENTRIES, withSavedSettings } from "./saved-settings";

const CHECKSUM_LENGTH = 8;
/** JSON spends at most six bytes on a character. */
const MOST_BYTES = LIMITS.sourceLength * 6 + 1_000;
/** DEFLATE expands at most about a thousandfold, so one slice cannot overshoot by more than a megabyte. */
const SLICE = 1_024;

const PAYLOAD = v.object({
  code: v.string(),
  at: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0))),
  ...SETTINGS_ENTRIES,
});

/** CRC-32 of ASCII text, in hexadecimal. */
function checksum(text: string): string {
  let crc = ~0;
  for (let index = 0; index < text.length; index++) {
    crc ^= text.charCodeAt(index);
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return (~crc >>> 0).toString(16).padStart(CHECKSUM_LENGTH, "0");
}

export function sealV1(packed: Uint8Array): string {
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
  const body = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return body + checksum(body);
}

export const encodeV1 = ({ code, at, language, options, packages }: Shared): string =>
  sealV1(
    deflateSync(
      new TextEncoder().encode(JSON.stringify(withSavedSettings({ code, at, language, options, packages }))),
      { level: 9 },
    ),
  );

function inflateWithinBounds(packed: Uint8Array): string | undefined {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let bytes = 0;
  const stream = new Inflate((chunk, isLast) => {
    bytes += chunk.length;
    text += decoder.decode(chunk, { stream: !isLast });
  });
  for (let at = 0; at < packed.length && bytes <= MOST_BYTES; at += SLICE) {
    stream.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length);
  }
  return bytes <= MOST_BYTES ? text : undefined;
}

export function decodeV1(data: string): Decoded {
  const body = data.slice(0, -CHECKSUM_LENGTH);
  if (!body || checksum(body) !== data.slice(-CHECKSUM_LENGTH)) return { fault: "damaged" };
  try {
    const binary = atob(body.replaceAll("-", "+").replaceAll("_", "/"));
    const json = inflateWithinBounds(Uint8Array.from(binary, (character) => character.charCodeAt(0)));
    return json === undefined
      ? { fault: "too-large" }
      : withSavedSettings(v.parse(PAYLOAD, JSON.parse(json)));
  } catch {
    return { fault: "damaged" };
  }
}
