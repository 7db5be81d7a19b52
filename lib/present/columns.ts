const TAB_SIZE = 2;
const WIDE =
  /[\p{Extended_Pictographic}\u1100-\u115f\u2e80-\ud7a3\uf900-\ufaff\ufe30-\uff60\u{20000}-\u{3ffff}]/u;

/** How many columns a line takes in a monospaced font, erring on the wide side. */
export function columnsOf(line: string, tabSize = TAB_SIZE): number {
  if (/^[ -~]*$/.test(line)) return line.length;
  let columns = 0;
  for (const character of line) {
    if (character === "\t") columns += tabSize - (columns % tabSize);
    else columns += WIDE.test(character) ? 2.5 : 1;
  }
  return Math.ceil(columns);
}
