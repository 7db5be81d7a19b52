// Small modules that stand in one bundle for what is elsewhere, or nowhere. lib/sandbox/modules/project-modules.ts answers them.
import { TRACER } from "@/lib/model/tracer-names";
import type { ProjectModules } from "@/lib/sandbox/modules/project-modules";
import type { Target } from "./build-bundle";

export const PROJECT = `${TRACER}.project`;
export const quote = JSON.stringify;

export const shim = (method: keyof ProjectModules, ...args: string[]): { code: string } => ({
  code: `module.exports = ${PROJECT}.${method}(${args.map((one) => quote(one)).join()});`,
});

const STYLE = /\.(css|s[ac]ss|less|styl|pcss)$/i;
const ASSET =
  /\.(svg|png|jpe?g|gif|webp|avif|ico|bmp|woff2?|[ot]tf|eot|mp[34]|webm|wav|ogg|pdf|txt|html|md)$|\?\w+$/i;

/** The file is never read. A style sheet gives each class its own name, and any other asset gives its specifier. */
export function assetStandIn(specifier: string): Target | undefined {
  if (STYLE.test(specifier))
    return {
      code: `const names = new Proxy({}, { get: (_, key) => (typeof key === "string" && key !== "__esModule" && key !== "then" ? key : undefined) });
module.exports = Object.create(names);`,
    };
  return ASSET.test(specifier) ? { code: `module.exports = ${quote(specifier)};` } : undefined;
}
