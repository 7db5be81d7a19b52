import type { Module } from "@/lib/model/protocol";

/** The code that `using` is compiled to matches this too. */
const USES_DISPOSAL = /dispos|SuppressedError/i;

/** Gives an engine that lacks them the symbols and classes of `using`. Other programs do not pay for them. */
export async function provideDisposal(modules: Module[]): Promise<void> {
  if (!("DisposableStack" in globalThis) && modules.some(({ code }) => USES_DISPOSAL.test(code)))
    await import("./disposal-polyfills");
}
