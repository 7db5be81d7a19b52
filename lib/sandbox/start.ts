import { inspect } from "node-inspect-extracted";
import { TRACER } from "@/lib/model/tracer-names";
import type * as CheckKit from "./check-kit";
import { LIMITS } from "@/lib/model/limits";
import { modulePlaceholder, type Post, type RunRequest } from "@/lib/model/protocol";
import { defineProperty, NativeError, nativeSetTimeout, replaceAll, shorten } from "./values/builtins";
import { createConsole, formatAll } from "./console";
import { followStreams } from "./evidence/streams";
import { hideDisguises } from "./values/disguise";
import { Output } from "./output";
import { trackPromiseHandlers, withPlainConstructor } from "./values/promises";
import { watchProxies } from "./values/proxies";
import { lineOf, rewriteStacks, scriptNameOf } from "./stacks";
import { trackTimers } from "./timers";
import { Tracer } from "./tracer";

/** What differs between a browser's worker and Node's. */
export interface Host {
  post: Post;
  addressOf(code: string): string;
  onUncaught(report: (error: unknown) => void): void;
}

/** Long enough for the engine to report a rejection that nobody handled. */
const QUIET_MS = 4;
/** How long an `await` may wait on something that is not a timer. */
const STALL_MS = 1_000;

function linkModules({ program, libraries }: RunRequest, host: Host): Map<string, string> {
  const addresses = new Map<string, string>();
  for (const { name, code } of [...libraries, ...program.modules]) {
    let linked = code;
    for (const [other, address] of addresses)
      linked = replaceAll(linked, `"${modulePlaceholder(other)}"`, `"${address}"`);
    addresses.set(name, host.addressOf(`${linked}\n//# sourceURL=${scriptNameOf(name)}`));
  }
  return addresses;
}

/** Runs one program in this worker, which is never used again. */
export async function start(request: RunRequest, host: Host): Promise<void> {
  const { post } = host;
  const { modules, checkKit } = request.program;
  const output = new Output(post);
  const tracer = new Tracer(modules[0].chains, post);
  const addresses = linkModules(request, host);
  const entry = addresses.get(modules[modules.length - 1].name) as string;
  const kitAddress = checkKit && addresses.get(checkKit);
  let hasLoaded = false;
  let activity = 0;

  function reportUncaught(error: unknown): void {
    output.indent = "";
    const describe = (): string =>
      error instanceof NativeError ? formatAll([error]) : formatAll(["Uncaught", error]);
    output.print("uncaught", describe, { line: lineOf(error) ?? tracer.lineOfThrow(error) });
  }

  function finishWhenIdle(): void {
    const mine = ++activity;
    const ifStillIdle = (next: () => void) => (): void => void (mine === activity && !hasTimers() && next());
    const finish = (): void => {
      tracer.finish();
      post({ type: "done", stalled: !hasLoaded });
    };
    // Two turns: the report of a rejection is a task that may be queued behind the first.
    const waitOnce = (): unknown => nativeSetTimeout(ifStillIdle(finish), hasLoaded ? QUIET_MS : STALL_MS);
    if (!hasTimers()) nativeSetTimeout(ifStillIdle(waitOnce));
  }

  try {
    // A host that cannot load modules at all must not look like a fault in the reader's code.
    await import(host.addressOf("export {};"));
  } catch {
    return post({ type: "failed-to-start" });
  }
  const hasTimers = trackTimers(reportUncaught, finishWhenIdle);
  host.onUncaught(reportUncaught);
  watchProxies();
  hideDisguises();
  trackPromiseHandlers();
  rewriteStacks(modules[0]);
  defineProperty(globalThis, "console", { value: createConsole(output), writable: true, configurable: true });
  defineProperty(globalThis, TRACER, { value: tracer });

  post({ type: "started" });
  try {
    for (const { name } of request.libraries) {
      const library = await import(addresses.get(name) as string);
      if (name === "rxjs") followStreams(library);
    }
    const kit: typeof CheckKit | undefined = kitAddress ? await import(kitAddress) : undefined;
    finishWhenIdle();
    await import(entry);
    await kit?.runBehaviours(
      (value) => withPlainConstructor(() => inspect(value, { depth: 4, breakLength: Infinity })),
      (index, failure) =>
        post({ type: "check", index, failure: failure && shorten(failure, LIMITS.consoleEntryLength) }),
    );
  } catch (error) {
    tracer.threwAtTopLevel(error);
    reportUncaught(error);
  }
  hasLoaded = true;
  finishWhenIdle();
}
