const unknownEncoding = (encoding: string): TypeError =>
  new TypeError(`The Buffer here knows the encodings utf8, hex and base64, but not ${encoding}.`);

function bytesOfText(text: string, encoding: string): ArrayLike<number> {
  if (/^utf-?8$/i.test(encoding)) return new TextEncoder().encode(text);
  if (encoding === "hex") return (text.match(/../g) ?? []).map((pair) => parseInt(pair, 16));
  if (encoding === "base64") return Array.from(atob(text), (letter) => letter.charCodeAt(0));
  throw unknownEncoding(encoding);
}

const Bytes: new (
  source: ArrayLike<number> | ArrayBuffer | number,
  offset?: number,
  length?: number,
) => Uint8Array = Uint8Array;

/** As much of Node's Buffer as storing and reading a blob needs. */
class Buffer extends Bytes {
  static from(
    source: string | ArrayLike<number> | ArrayBuffer,
    encodingOrOffset?: string | number,
    length?: number,
  ): Buffer {
    return typeof source === "string"
      ? new Buffer(bytesOfText(source, String(encodingOrOffset ?? "utf8")))
      : new Buffer(source, Number(encodingOrOffset ?? 0), length);
  }

  static alloc(size: number): Buffer {
    return new Buffer(size);
  }

  static isBuffer(value: unknown): boolean {
    return value instanceof Buffer;
  }

  toString(encoding = "utf8"): string {
    if (/^utf-?8$/i.test(encoding)) return new TextDecoder().decode(this);
    if (encoding === "hex") return Array.from(this, (byte) => byte.toString(16).padStart(2, "0")).join("");
    if (encoding === "base64") return btoa(Array.from(this, (byte) => String.fromCharCode(byte)).join(""));
    throw unknownEncoding(encoding);
  }
}

export { Buffer as SmallBuffer };
