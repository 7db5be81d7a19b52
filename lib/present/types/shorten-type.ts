import { type MemberShape, TYPE_TOKEN, type TypeShape } from "./type-shape";

export const ELLIPSIS = "…";

/** Cuts between tokens, since half a name would read as another name. */
export function cutAtToken(text: string, room: number): string {
  if (text.length <= room) return text;
  let end = 0;
  for (const { 0: token, index } of text.matchAll(TYPE_TOKEN)) {
    if (index + token.length >= room || /^["'`]$/.test(token)) break;
    end = index + token.length;
  }
  return text.slice(0, end) + ELLIPSIS;
}

/** As many items from the start as fit, then an ellipsis for the others. */
export function leadingItems(items: string[], separator: string, room: number): string {
  const whole = items.join(separator);
  if (whole.length <= room) return whole;
  let text = "";
  for (const item of items) {
    if (text.length + item.length + separator.length >= room) break;
    text += item + separator;
  }
  return text + ELLIPSIS;
}

/** Short items stay whole, and the long ones share what is left. */
function shareRoom(items: TypeShape[], separator: string, room: number): string[] {
  const texts = items.map(() => ELLIPSIS);
  let spare = room - texts.join(separator).length;
  const shortestFirst = [...items.entries()].sort(([, a], [, b]) => a.text.length - b.text.length);
  for (const [done, [index, item]] of shortestFirst.entries()) {
    const share = Math.floor(spare / (items.length - done)) + 1;
    texts[index] = shortenShape(
      item,
      item.kind === "opaque" && item.text.length <= spare / 2 ? spare : share,
    );
    spare -= texts[index].length - 1;
  }
  return texts;
}

export const memberName = ({ name, label, type }: MemberShape): string =>
  type || name === "()" ? label.replace(/^readonly /, "") : `${name}()`;

function outline(shape: TypeShape, room: number): string {
  const isBracketed = shape.text.startsWith("(") && shape.text.endsWith(")");
  switch (shape.kind) {
    case "object": {
      const names = leadingItems(shape.members.map(memberName), ", ", room - 4);
      return names === ELLIPSIS ? "{…}" : `{ ${names} }`;
    }
    case "array":
      return `${shape.prefix}${shortenShape(shape.element, room - shape.prefix.length - 2)}[]`;
    case "generic":
    case "tuple": {
      const [open, close] = shape.kind === "generic" ? [`${shape.name}<`, ">"] : ["[", "]"];
      const inner = room - open.length - 1;
      return (
        open +
        leadingItems(shareRoom(shape.items, ", ", inner), ", ", inner).replace(/^…(, …)+$/, "…") +
        close
      );
    }
    case "union":
    case "intersection": {
      const separator = shape.kind === "union" ? " | " : " & ";
      const inner = isBracketed ? room - 2 : room;
      const shared = shareRoom(shape.items, separator, inner);
      const items = shared.includes(ELLIPSIS)
        ? shape.items.map((item) => shortenShape(item, inner - separator.length - 1))
        : shared;
      const text = leadingItems(items, separator, inner).replace(/…( [|&] …)+$/, "…");
      return isBracketed && text !== ELLIPSIS ? `(${text})` : text;
    }
    case "function": {
      // The brackets of a function in a union or an array cannot be told from those of its parameters.
      const isBare = shape.text.endsWith(`=> ${shape.result.text}`);
      const text = `(…) => ${shortenShape(shape.result, room - (isBare ? 7 : 9))}`;
      return isBare ? text : `(${text})`;
    }
    case "opaque":
      return cutAtToken(shape.text, room);
  }
}

/** The type within `room` characters, or a lone ellipsis. Members lose their types before their names. */
export function shortenShape(shape: TypeShape, room: number): string {
  if (shape.text.length <= room) return shape.text;
  const text = room > 2 ? outline(shape, room) : ELLIPSIS;
  return text.length <= room ? text : ELLIPSIS;
}
