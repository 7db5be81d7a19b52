import type { Decoded } from "./model";

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+-$";
const [BYTE, WIDE_CHARACTER, END] = [0, 1, 2];

/**
 * Reads lz-string's URI form. The library's own decoder cannot be told to stop, and a few kilobytes
 * of input can unpack to gigabytes. It also takes a cut link for an empty one.
 */
export function decodeLz(data: string, mostCharacters: number): Decoded {
  let position = 0;
  /** Gives NaN past the end of the data. */
  function read(bits: number): number {
    let value = 0;
    for (let bit = 0; bit < bits; bit++, position++) {
      const digit = ALPHABET.indexOf(data[Math.floor(position / 6)]);
      if (digit < 0) return NaN;
      value += ((digit >> (5 - (position % 6))) & 1) * 2 ** bit;
    }
    return value;
  }

  const phrases = ["", "", ""];
  let code = "";
  let previous = "";
  while (code.length <= mostCharacters) {
    let index = read(previous ? 32 - Math.clz32(phrases.length) : 2);
    if (index === END) return { code };
    if (index === BYTE || index === WIDE_CHARACTER) {
      const character = read(index === BYTE ? 8 : 16);
      index = Number.isNaN(character) ? NaN : phrases.push(String.fromCharCode(character)) - 1;
    }
    const phrase = index === phrases.length && previous ? previous + previous[0] : phrases[index];
    if (!phrase) return { fault: "damaged" };
    if (previous) phrases.push(previous + phrase[0]);
    code += phrase;
    previous = phrase;
  }
  return { fault: "too-large" };
}
