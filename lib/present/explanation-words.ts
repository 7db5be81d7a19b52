// The sentences of a type's explanation. Names stand between backticks.
import type { Binding, Fallback, Remark, TypeExplanation } from "@/lib/model/explanation";

const FALLBACKS: Record<Fallback, (type: string) => string> = {
  default: () => "its default",
  constraint: () => "its constraint",
  none: (type) => `\`${type}\``,
};

export const REMARKS: Record<Remark, string> = {
  "returns-this": "It returns `this`, so it has the type of its receiver.",
  "may-be-skipped": "`?.` can skip this link, which adds `undefined`.",
  "any-receiver": "Its receiver is `any`, so the compiler checks nothing here and gives `any`.",
  "after-rejected": "A call that this depends on is rejected, so these types rest on the compiler’s guess.",
  annotated: "This type is written in its declaration.",
  "from-initial-value": "No type is written in its declaration, so it is inferred from the initial value.",
  "from-callback-type":
    "It is a callback’s parameter, and takes its type from what the callback is given to.",
};

const anyOf = (items: string[]): string =>
  items.length < 2 ? items.join() : `${items.slice(0, -1).join(", ")} or ${items.at(-1)}`;

/** Where a type parameter's value came from, or can have. */
export function bindingWords({ type, source }: Binding): string {
  switch (source.kind) {
    case "receiver":
    case "callee": {
      const giver = source.kind === "receiver" ? "the receiver" : "the called function’s type";
      return `${source.owner ? `\`${source.owner}\`’s parameter, ` : ""}set by ${giver}`;
    }
    case "written":
      return "written in the call";
    case "fallback":
      return `nothing gave it a value, so it fell back to ${FALLBACKS[source.fallback](type)}`;
    case "inferred": {
      const places = source.parameters.map((name) => `\`${name}\``);
      if (source.fromExpected) places.push("the expected type");
      const fallback = source.fallback && `, or else it fell back to ${FALLBACKS[source.fallback](type)}`;
      return `inferred from ${anyOf(places)}${fallback ?? ""}`;
    }
  }
}

/** Nothing where there is no choice to tell of. */
export function overloadWords({
  overloads: { length },
  chosen,
  isFirstFit,
}: TypeExplanation): string | undefined {
  if (length === 0) return undefined;
  if (!chosen)
    return length > 1
      ? `None of its ${length} overloads accepts this call`
      : "Its signature does not accept this call";
  return length > 1
    ? `Overload ${chosen} of ${length}${isFirstFit ? ", the first that fits" : ""}`
    : undefined;
}

const FEW_BINDINGS = 3;

/** A library's type can have a dozen parameters. Of many, those that the signature does not name are set aside. */
export function splitBindings(
  bindings: Binding[],
  signature: string,
): { used: Binding[]; unused: Binding[] } {
  const words = new Set(signature.match(/[\p{ID_Continue}$]+/gu));
  const unused = bindings.length > FEW_BINDINGS ? bindings.filter(({ name }) => !words.has(name)) : [];
  return { used: bindings.filter((binding) => !unused.includes(binding)), unused };
}
