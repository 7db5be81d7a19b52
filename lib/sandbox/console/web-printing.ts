import { inspect, type InspectOptions } from "node-inspect-extracted";
import { defineProperty } from "@/lib/sandbox/values/builtins";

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
];
const RESPONSE_PARTS = [
  "status",
  "statusText",
  "headers",
  "body",
  "bodyUsed",
  "ok",
  "redirected",
  "type",
  "url",
];

function printQuery(this: URLSearchParams): string {
  const pairs = [...this].map(([name, value]) => `${inspect(name)} => ${inspect(value)}`).join(", ");
  return `URLSearchParams {${pairs && ` ${pairs} `}}`;
}

function printHeaders(this: Headers, _depth: number, options: InspectOptions): string {
  return `Headers ${inspect(Object.fromEntries(this), options)}`;
}

const printParts = (name: string, parts: string[]) =>
  function (this: Record<string, unknown>, _depth: number, options: InspectOptions): string {
    return `${name} ${inspect(Object.fromEntries(parts.map((part) => [part, this[part]])), options)}`;
  };

/** Node's own web classes know how to print themselves, and a browser's do not. */
export function printWebClassesAsNodeDoes(): void {
  defineProperty(Headers.prototype, CUSTOM, { value: printHeaders });
  defineProperty(Request.prototype, CUSTOM, { value: printParts("Request", ["method", "url", "headers"]) });
  defineProperty(Response.prototype, CUSTOM, { value: printParts("Response", RESPONSE_PARTS) });
  defineProperty(URL.prototype, CUSTOM, { value: printParts("URL", URL_PARTS) });
  defineProperty(URLSearchParams.prototype, CUSTOM, { value: printQuery });
}
