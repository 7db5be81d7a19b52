import ts from "typescript";
import type { ChainSyntax, LinkSyntax } from "@/lib/compiler/chains/syntax";
import { type BuiltIn, builtInOf } from "./built-ins";
import type { CheckedFile } from "./memo";

/** A link that calls a method of the standard library. */
export interface BuiltInCall extends BuiltIn {
  link: LinkSyntax;
  call: ts.CallExpression;
  chain: ChainSyntax;
  /** The links after it. */
  following: LinkSyntax[];
}

export const isListMethod = ({ owner }: BuiltIn): boolean => /Array$|^IteratorObject$/.test(owner);

/** Every call of a built-in method that has one of these names. */
export function builtInCalls(
  source: CheckedFile & { chains: readonly ChainSyntax[] },
  names: readonly string[],
): BuiltInCall[] {
  const calls: BuiltInCall[] = [];
  for (const chain of source.chains)
    for (const link of chain.links) {
      const { access, call } = link;
      if (!access || !call || !ts.isCallExpression(call) || !ts.isPropertyAccessExpression(access)) continue;
      const builtIn = names.includes(access.name.text) && builtInOf(source, access);
      if (!builtIn) continue;
      const { owner, name, method } = builtIn;
      calls.push({
        owner,
        name,
        method,
        link,
        call,
        chain,
        following: chain.links.slice(chain.links.indexOf(link) + 1),
      });
    }
  return calls;
}
