import { inspect, type InspectOptions } from "node-inspect-extracted";
import { defineProperty } from "./values/builtins";

const CUSTOM = Symbol.for("nodejs.util.inspect.custom");
const URL_PARTS = [
  "href",
  "origin",
  "protocol",
  "username",
  "password",
  "host",
  "hostname",
  "port",
  "pathname",
  "search",
  "searchParams",
  "hash",
] as const;

function printUrl(this: URL, _depth: number, options: InspectOptions): string {
  return `URL ${inspect(Object.fromEntries(URL_PARTS.map((part) => [part, this[part]])), options)}`;
}

function printQuery(this: URLSearchParams): string {
  const pairs = [...this].map(([name, value]) => `${inspect(name)} => ${inspect(value)}`).join(", ");
  return `URLSearchParams {${pairs && ` ${pairs} `}}`;
}

/** Node's own URL classes know how to print themselves, and a browser's do not. */
export function printUrlsAsNodeDoes(): void {
  defineProperty(URL.prototype, CUSTOM, { value: printUrl });
  defineProperty(URLSearchParams.prototype, CUSTOM, { value: printQuery });
}
