// Lays generated code out as a formatter would.

const WIDTH = 72;

export const indent = (code: string): string => code.replace(/^(?=.)/gm, "  ");

export const block = (head: string, lines: string[]): string =>
  lines.length > 0 ? `${head} {\n${indent(lines.join("\n"))}\n}` : `${head} {}`;

/** On one line if it is short. A lone or last object or array keeps the bracket on its own line. */
export function bracketed(open: string, items: string[], close: string): string {
  const pad = open.endsWith("{") && items.length > 0 ? " " : "";
  const line = `${open}${pad}${items.join(", ")}${pad}${close}`;
  const hugs = open.endsWith("(") && items.slice(0, -1).every((item) => !/[\n{[]/.test(item));
  if (hugs || (line.length <= WIDTH && !line.includes("\n"))) return line;
  return `${open}\n${indent(items.join(",\n"))},\n${close}`;
}

export const isName = (text: string): boolean => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);
export const keyText = (key: string): string =>
  isName(key) || /^\d+$/.test(key) ? key : JSON.stringify(key);
