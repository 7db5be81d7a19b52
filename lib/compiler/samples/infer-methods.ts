// What a call of a standard method says about its receiver, and what comes out of it.
import { builtInMethod } from "@/lib/model/built-in-methods";
import type { Inference } from "./inference";
import { type Kind, listOf, Shape } from "./code/shape";

const OF_STRINGS =
  /^(trim(Start|End)?|to(Locale)?(Lower|Upper)Case|split|(starts|ends)With|pad(Start|End)|substr(ing)?|charAt|charCodeAt|localeCompare|normalize|repeat|replaceAll|matchAll)$/;
const OF_DATES =
  /^(get(Time|TimezoneOffset|(UTC)?(FullYear|Month|Date|Day|Hours|Minutes|Seconds))|to(ISO|UTC|Date|LocaleDate|LocaleTime)String)$/;
const OF_ARRAYS_AND_STRINGS = /^(slice|concat|includes|indexOf|lastIndexOf|at)$/;
const OF_ARRAYS = /^(flat|push|pop|shift|unshift|reverse|toReversed|splice|toSpliced|fill|sort|toSorted)$/;
/** Libraries' functions over collections, beyond those that share a name with an array's method. */
const TAKES_ITEMS =
  /By$|^(reject|partition|each|pluck|tap|(take|drop|skip)While|(switch|merge|concat|exhaust)Map|scan|subscribe)$/;

const isData = ({ literal, kind }: Shape): boolean =>
  literal !== undefined || kind === "object" || kind === "array" || kind === "tuple";

/** The kind of value that has this method, where its name and arguments leave little doubt. */
export function kindWith(name: string, args: Shape[]): Kind | "sequence" | undefined {
  if (
    OF_STRINGS.test(name) ||
    (name === "replace" && args.length === 2) ||
    (name === "match" && args.length === 1 && !args[0].implementation)
  )
    return "string";
  if (OF_DATES.test(name)) return "date";
  if (builtInMethod("Number", name).returns) return "number";
  if (builtInMethod("Promise", name).calls) return "promise";
  if (name === "subscribe" || name === "pipe") return "stream";
  if (OF_ARRAYS_AND_STRINGS.test(name)) return "sequence";
  const { calls, items } = builtInMethod("Array", name);
  if (items === "iterated") return args.length === 0 ? "map" : undefined;
  if (name === "join") return args.length < 2 ? "array" : undefined;
  // A repository's `find(id)` and a query's `sort({ age: 1 })` only share the name.
  if (calls && args.length > 0)
    return isData(args[0]) || (name === "find" && !args[0].implementation) ? undefined : "array";
  return OF_ARRAYS.test(name) ? "array" : undefined;
}

export const takesItems = (name: string): boolean =>
  TAKES_ITEMS.test(name) || !!builtInMethod("Array", name).calls;

/** Calls a callback, or reads lodash's shorthand for one: a field's name, or an object to match. */
function visit(
  inference: Inference,
  callback: Shape | undefined,
  args: Shape[],
  role?: "predicate" | "mapper",
): Shape {
  const [item] = args;
  if (typeof callback?.literal === "string") {
    const field = callback.literal.split(".").reduce((owner, key) => owner.member(key), item);
    if (role === "predicate") field.isWantedTruthy ??= true;
    return field;
  }
  if (!callback || isData(callback)) {
    for (const [key, { literal }] of callback?.kind === "object" ? callback.members : [])
      if (literal !== undefined) item.member(key).conditions.push({ relation: "==", value: literal });
    for (const field of callback?.kind === "array" ? callback.members.values() : [])
      visit(inference, field, args);
    return new Shape();
  }
  if (callback.name === "Boolean") item.isWantedTruthy ??= true;
  if (/^(Number|parseInt|parseFloat)$/.test(callback.name)) item.text.isNumeric = true;
  callback.calls.role ??= role;
  return inference.apply(callback, args, role === "predicate" || undefined);
}

/** A step over the items of an array, a stream or a library's wrapper. Gives what it returns. */
export function overItems(inference: Inference, list: Shape, name: string, args: Shape[]): Shape {
  const item = list.innerAs("array");
  const { calls, returns, items } = builtInMethod("Array", name);
  const [callback, start] = args;
  const given = [item, new Shape("index", "number"), list];
  const another = (inner: Shape): Shape => new Shape("", list.kind, inner);
  if (calls === "comparator" || /^(sort|order)By$/.test(name)) list.isSorted = true;
  if (calls === "comparator") {
    if (callback) inference.apply(callback, [item, item]);
    return list;
  }
  if (calls === "reducer" || name === "scan") {
    const total = start ?? item;
    if (callback) inference.apply(callback, [total, ...given]);
    return list.kind === "stream" ? another(total) : total;
  }
  if (calls === "mapper" || name === "pluck") {
    const result = visit(inference, callback, given, "mapper");
    return another(items === "returned" ? result.innerAs("array") : result);
  }
  if (/Map$/.test(name)) {
    const result = visit(inference, callback, given);
    return another(result.innerAs("stream"));
  }
  const isTest = calls === "predicate" || /^(reject|partition|\w+While)$/.test(name);
  if (takesItems(name))
    visit(
      inference,
      callback?.members.get("next") ?? callback,
      given,
      isTest ? "predicate" : undefined,
    ).likely ??= isTest ? "boolean" : calls ? "nothing" : undefined;
  if (name === "flat") return item.become("array") ? another(item.innerAs()) : list;
  if (name === "groupBy") return another(listOf(item));
  if (list.kind === "stream") return name === "toArray" ? another(listOf(item)) : list;
  if (returns === "item" || /^(min|max)By$/.test(name)) return item;
  return name === "join"
    ? new Shape("", "string")
    : items === "searched" || calls === "visitor"
      ? new Shape()
      : list;
}

function ofString(text: Shape, name: string, [first]: Shape[]): Shape {
  const literal = typeof first?.literal === "string" ? first.literal : undefined;
  if (name === "split") {
    text.text.separator ??= literal ?? " ";
    text.innerAs().become("string");
    return listOf(text.innerAs());
  }
  if (name === "startsWith") text.text.starts ??= literal;
  if (name === "endsWith") text.text.ends ??= literal;
  if (name.startsWith("replace")) text.text.contains ??= literal;
  if (name.startsWith("trim")) text.text.isPadded = true;
  if (name === "localeCompare") first?.become("string");
  // What is asked of the result has to be in the text already.
  return builtInMethod("String", name).returns ? text : new Shape();
}

function ofSequence(sequence: Shape, name: string, [first]: Shape[]): Shape {
  sequence.likely ??= "array";
  if (name === "slice" || name === "concat") return sequence;
  if (name === "at") return sequence.innerAs();
  if (first?.literal !== undefined) {
    sequence.text.contains ??= `${first.literal}`;
    if (sequence.kind !== "string")
      sequence.innerAs().conditions.push({ relation: "==", value: first.literal });
  } else if (first && sequence.kind === "array" && sequence.inner?.literal !== undefined) {
    first.conditions.push({ relation: "==", value: sequence.inner.literal });
  } else if (first) first.sameAs ??= sequence.kind === "string" ? sequence : sequence.innerAs();
  return new Shape("", name === "includes" ? "boolean" : "number");
}

function ofPromise(inference: Inference, promise: Shape, name: string, [first, second]: Shape[]): Shape {
  const failure = name === "catch" ? first : name === "then" ? second : undefined;
  if (failure) inference.apply(failure, [new Shape("error", "error")]).likely ??= "nothing";
  if (!first || name === "catch") return promise;
  if (name === "then") first.calls.role ??= "mapper";
  const result = inference.apply(first, name === "then" ? [promise.innerAs()] : []);
  return name !== "then" ? promise : result.kind === "promise" ? result : new Shape("", "promise", result);
}

/** Nothing, if the receiver is not of a kind that has this method. */
export function inferMethod(
  inference: Inference,
  receiver: Shape,
  name: string,
  args: Shape[],
): Shape | undefined {
  const kind = kindWith(name, args);
  const isList = receiver.kind === "array" || receiver.kind === "tuple";
  if (kind === "sequence")
    return !receiver.kind || isList || receiver.kind === "string"
      ? ofSequence(receiver, name, args)
      : undefined;
  if (kind === "map" && (isList || receiver.become("map"))) {
    const pair = new Shape("", "tuple");
    pair.members.set("0", (receiver.key ??= new Shape("key"))).set("1", receiver.innerAs());
    return listOf(name === "entries" ? pair : pair.member(name === "keys" ? "0" : "1"));
  }
  if (isList || (kind === "array" && receiver.become("array")))
    return overItems(inference, receiver, name, args);
  if (!kind || !receiver.become(kind)) return undefined;
  if (kind === "string") return ofString(receiver, name, args);
  if (kind === "promise") return ofPromise(inference, receiver, name, args);
  return kind === "stream" ? overItems(inference, receiver, name, args) : new Shape();
}
