import { inspect } from "node-inspect-extracted";
import { TRACER } from "@/lib/model/tracer-names";
import type * as CheckKit from "./checks/check-kit";
import { LIMITS } from "@/lib/model/limits";
import { DOCUMENT_ASSET, type Post, type RunRequest, syntaxErrorEntry } from "@/lib/model/protocol";
import { defineProperty, NativeError, nativeSetTimeout, shorten } from "./values/builtins";
import { createConsole, formatAll } from "./console/console";
import { provideDisposal } from "./globals/disposal";
import type * as Page from "./document/entry";
import { noteDelegationIn } from "./evidence/iterators";
import { Modules } from "./modules/modules";
import { look } from "./values/look";
import { trackRequests } from "./globals/web-requests";
import { hideDisguises } from "./values/disguise";
import { Output } from "./console/output";
import { learnPlatformClasses } from "./values/platform";
import { trackPromiseHandlers, withPlainConstructor } from "./values/promises";
import { watchProxies } from "./values/proxies";
import { withoutTracedAsides } from "./tracer/requote-error";
import { lineOf, notingMainAddress, rewriteStacks } from "./errors/stacks";
import { trackTimers } from "./globals/timers";
import { Tracer } from "./tracer/tracer";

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

/** Looking at these globals makes Node load its whole HTTP client. */
const USES_REQUESTS = /\b(fetch|Request|Response|Blob|ReadableStream)\b/;

const NativeSyntaxError = SyntaxError;

/** Runs one program in this worker, which is never used again. */
export async function start(request: RunRequest, host: Host): Promise<void> {
  const { post } = host;
  const { modules, checkKit } = request.program;
  const output = new Output(post);
  const loader = new Modules(request, notingMainAddress(host.addressOf));
  const tracer = new Tracer(modules[0].chains, post, loader.namespaces);
  const page = (): typeof Page | undefined => loader.bundles.get(DOCUMENT_ASSET) as typeof Page | undefined;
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
      const html = look(() => page()?.html());
      if (html && html.length > LIMITS.htmlLength) post({ type: "limit", limit: "htmlLength" });
      if (html) post({ type: "html", html: shorten(html, LIMITS.htmlLength) });
      post({ type: "done", stalled: !hasLoaded });
    };
    // Two turns: the report of a rejection is a task that may be queued behind the first.
    const waitOnce = (): unknown =>
      nativeSetTimeout(ifStillIdle(finish), hasLoaded && !isReading() ? QUIET_MS : STALL_MS);
    if (!hasTimers()) nativeSetTimeout(ifStillIdle(waitOnce));
  }

  await provideDisposal(modules);
  const hasTimers = trackTimers(reportUncaught, finishWhenIdle);
  const sources = [...modules, ...request.libraries];
  noteDelegationIn(sources);
  learnPlatformClasses(sources);
  const usesRequests = sources.some(({ code }) => USES_REQUESTS.test(code));
  const isReading = usesRequests ? trackRequests(finishWhenIdle) : () => false;
  host.onUncaught(reportUncaught);
  watchProxies();
  hideDisguises();
  trackPromiseHandlers();
  rewriteStacks(modules[0]);
  defineProperty(globalThis, "console", { value: createConsole(output), writable: true, configurable: true });
  defineProperty(globalThis, TRACER, { value: tracer });

  post({ type: "started" });
  try {
    await loader.loadLibraries();
    page()?.reportListenerErrors(reportUncaught);
    const fault = loader.findMissingExport();
    if (fault) {
      post({ type: "console", entry: syntaxErrorEntry(fault) });
      return post({ type: "done", stalled: false });
    }
    const kit = loader.namespaces.get(checkKit ?? "") as typeof CheckKit | undefined;
    finishWhenIdle();
    await loader.evaluate();
    page()?.finishLoading();
    await kit?.runBehaviours(
      (value) => withPlainConstructor(() => inspect(value, { depth: 4, breakLength: Infinity })),
      (index, failure) =>
        post({
          type: "check",
          index,
          failure: failure && shorten(withoutTracedAsides(failure), LIMITS.consoleEntryLength),
        }),
    );
  } catch (error) {
    tracer.threwAtTopLevel(error);
    // The engine says what is wrong with code that it cannot parse, but not where.
    if (error instanceof NativeSyntaxError && lineOf(error) === undefined)
      post({ type: "unparsed", message: shorten(error.message, LIMITS.consoleEntryLength) });
    else reportUncaught(error);
  }
  hasLoaded = true;
  finishWhenIdle();
}
