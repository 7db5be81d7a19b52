import { inspect } from "node-inspect-extracted";
import {
  append,
  enumerableKeys,
  exec,
  hasOwn,
  isArray,
  isObject,
  repeat,
  SafeMap,
} from "@/lib/sandbox/values/builtins";

const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60]/u;
const WITHOUT_WIDTH = /[\p{Mn}\p{Me}\p{Cf}\p{Cc}]/u;

function widthOf(text: string): number {
  let width = 0;
  for (const character of text) width += exec(WITHOUT_WIDTH, character) ? 0 : exec(WIDE, character) ? 2 : 1;
  return width;
}

function cell(value: unknown): string {
  const isCrowded = isObject(value) && !isArray(value) && enumerableKeys(value).length > 2;
  return inspect(value, { depth: isCrowded ? -1 : 0, maxArrayLength: 3, breakLength: Infinity });
}

/** Each column starts with its heading. */
function draw(columns: string[][]): string {
  const widths: number[] = [];
  for (let at = 0; at < columns.length; at++) {
    widths[at] = 0;
    for (let row = 0; row < columns[at].length; row++) {
      const width = widthOf(columns[at][row] ?? "");
      if (width > widths[at]) widths[at] = width;
    }
  }
  function line(left: string, joint: string, right: string, fill: (at: number) => string): string {
    let text = left;
    for (let at = 0; at < columns.length; at++) text += (at ? joint : "") + fill(at);
    return text + right;
  }
  const rule = (at: number): string => repeat("─", widths[at] + 2);
  const cells = (row: number): string =>
    line("│", "│", "│\n", (at) => {
      const text = columns[at][row] ?? "";
      return ` ${text}${repeat(" ", widths[at] - widthOf(text))} `;
    });

  let table = line("┌", "┬", "┐\n", rule) + cells(0) + line("├", "┼", "┤\n", rule);
  for (let row = 1; row < columns[0].length; row++) table += cells(row);
  return table + line("└", "┴", "┘", rule);
}

function collectionColumns(collection: Map<unknown, unknown> | Set<unknown>): string[][] {
  const indices = ["(iteration index)"];
  const keys = ["Key"];
  const values = ["Values"];
  collection.forEach((value, key) => {
    append(indices, `${indices.length - 1}`);
    append(keys, cell(key));
    append(values, cell(value));
  });
  return collection instanceof Map ? [indices, keys, values] : [indices, values];
}

function objectColumns(rows: Record<string, unknown>, wanted?: readonly string[]): string[][] {
  const rowKeys = enumerableKeys(rows);
  const indices = ["(index)"];
  const values = ["Values"];
  const named = new SafeMap<string, string[]>();
  // An object, because Node orders the columns as an object orders its keys.
  const order: Record<string, unknown> = { __proto__: null };
  for (let row = 0; row < rowKeys.length; row++) {
    const item = rows[rowKeys[row]];
    append(indices, rowKeys[row]);
    if (!wanted && !isObject(item)) values[row + 1] = cell(item);
    const keys = wanted ?? (isObject(item) ? enumerableKeys(item) : []);
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at];
      const column = named.get(key) ?? [key];
      named.set(key, column);
      order[key] = true;
      if (isObject(item) && hasOwn(item, key)) column[row + 1] = cell((item as Record<string, unknown>)[key]);
    }
  }
  const columns = [indices];
  const names = enumerableKeys(order);
  for (let at = 0; at < names.length; at++) append(columns, named.get(names[at]) ?? []);
  if (values.length > 1) append(columns, values);
  return columns;
}

export function formatTable(rows: object, wanted?: readonly string[]): string {
  if (rows instanceof Map || rows instanceof Set) return draw(collectionColumns(rows));
  return draw(objectColumns(rows as Record<string, unknown>, wanted));
}
