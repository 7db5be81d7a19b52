import { LIMITS } from "@/lib/model/limits";
import type { ConsoleLevel, Post } from "@/lib/model/protocol";
import {
  append,
  isObject,
  NativeError,
  nativeQueueMicrotask,
  replaceAll,
  shorten,
} from "@/lib/sandbox/values/builtins";
import { promiseView } from "./inspect-hooks";
import { isPlainPromise, watchPromise, withPlainConstructor } from "@/lib/sandbox/values/promises";
import type { Snapshot } from "@/lib/model/snapshot";
import { look } from "@/lib/sandbox/values/look";
import { takeSnapshot } from "@/lib/sandbox/values/take-snapshot";
import { nextPosition } from "@/lib/sandbox/values/turns";
import { withoutTracedAsides } from "@/lib/sandbox/tracer/requote-error";
import { lineOf } from "@/lib/sandbox/errors/stacks";

/** How many entries keep their objects for the reader to open, and how many objects each. */
const OPENABLE = { entries: 200, values: 8 };

function objectsAmong(data: unknown[]): Snapshot[] | undefined {
  const values: Snapshot[] = [];
  for (let at = 0; at < data.length && values.length < OPENABLE.values; at++) {
    const value = isObject(data[at]) ? takeSnapshot(data[at]) : undefined;
    if (value?.entries?.length) append(values, value);
  }
  return values.length > 0 ? values : undefined;
}

const NO_DETAILS = { line: undefined, data: undefined };

/** Sends console entries to the page as they happen, within the limits. */
export class Output {
  indent = "";
  #entries = 0;
  readonly #post: Post;

  constructor(post: Post) {
    this.#post = post;
  }

  /** `format` is not called once the console is full, so a flood of output costs little. */
  print(
    level: ConsoleLevel,
    format: () => string,
    { line, data }: { line?: number; data?: unknown[] } = NO_DETAILS,
  ): void {
    if (this.#entries >= LIMITS.consoleEntries) {
      if (this.#entries++ === LIMITS.consoleEntries) this.#post({ type: "limit", limit: "consoleEntries" });
      return;
    }
    const { indent } = this;
    const render = (): string => {
      const text =
        indent + replaceAll(withoutTracedAsides(withPlainConstructor(format)), "\n", `\n${indent}`);
      if (text.length > LIMITS.consoleEntryLength) this.#post({ type: "limit", limit: "consoleEntryLength" });
      return shorten(text, LIMITS.consoleEntryLength);
    };
    const pending: object[] = (promiseView.seenPending = []);
    const text = render();
    promiseView.seenPending = undefined;
    const index = this.#entries++;
    // An uncaught error is reported some time after it was thrown.
    const position = level === "uncaught" ? undefined : nextPosition();
    const values = data && index < OPENABLE.entries ? look(() => objectsAmong(data)) : undefined;
    this.#post({
      type: "console",
      entry: { level, text, line: line ?? lineOf(new NativeError()), values, position },
    });
    if (pending.length > 0) this.#reprintIfSettled(index, text, pending, render);
  }

  /** Only a microtask later can anyone tell that a promise had already settled when it was printed. */
  #reprintIfSettled(index: number, printed: string, promises: object[], render: () => string): void {
    for (let at = 0; at < promises.length; at++) {
      const promise = promises[at];
      if (isPlainPromise(promise)) watchPromise(promise, () => {});
    }
    nativeQueueMicrotask(() => {
      try {
        promiseView.asPending = promises;
        const restIsUnchanged = render() === printed;
        promiseView.asPending = undefined;
        if (restIsUnchanged) this.#post({ type: "reprinted", index, text: render() });
      } catch {
        promiseView.asPending = undefined;
      }
    });
  }
}
