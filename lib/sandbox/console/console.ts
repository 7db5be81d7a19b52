import { format, inspect } from "node-inspect-extracted";
import { LIMITS } from "@/lib/model/limits";
import type { ConsoleLevel } from "@/lib/model/protocol";
import { preview } from "@/lib/model/snapshot";
import {
  apply,
  indexOf,
  NativeError,
  now,
  SafeMap,
  slice,
  toFixed,
  toText,
} from "@/lib/sandbox/values/builtins";
import { formatTable } from "./console-table";
import type { Output } from "./output";
import { stackOf } from "@/lib/sandbox/errors/stacks";
import { takeSnapshot } from "@/lib/sandbox/values/take-snapshot";

export function formatAll(data: unknown[]): string {
  try {
    return apply(format, undefined, data);
  } catch {
    // The formatter leans on a few built-ins that the program may have broken. A snapshot needs none.
    let text = "";
    for (let at = 0; at < data.length; at++) {
      const value = data[at];
      text +=
        (at ? " " : "") +
        (typeof value === "string" ? value : preview(takeSnapshot(value), LIMITS.consoleEntryLength));
    }
    return text;
  }
}

const formatDuration = (ms: number): string =>
  ms < 1000 ? `${+toFixed(ms, 3)}ms` : `${toFixed(ms / 1000, 3)}s`;

/** Node's console. */
export function createConsole(output: Output): object {
  const counts = new SafeMap<string, number>();
  const timers = new SafeMap<string, number>();
  const printer =
    (level: ConsoleLevel) =>
    (...data: unknown[]): void =>
      output.print(level, () => formatAll(data), { data });
  const log = printer("log");

  function group(...data: unknown[]): void {
    if (data.length > 0) apply(log, undefined, data);
    output.indent += "  ";
  }

  function timeLog(label = "default", ...data: unknown[]): void {
    const start = timers.get(label);
    if (start === undefined) return output.print("warn", () => `Warning: No such label '${label}'`);
    output.print(
      "log",
      () => `${label}: ${formatDuration(now() - start)}${data.length ? ` ${formatAll(data)}` : ""}`,
    );
  }

  return {
    log,
    info: log,
    debug: log,
    warn: printer("warn"),
    error: printer("error"),
    dir(item: unknown, options?: object): void {
      output.print("log", () => inspect(item, { customInspect: false, ...options, colors: false }), {
        data: [item],
      });
    },
    table(rows: unknown, columns?: readonly string[]): void {
      output.print("log", () =>
        typeof rows === "object" && rows ? formatTable(rows, columns) : format(rows),
      );
    },
    trace(...data: unknown[]): void {
      const stack = toText(stackOf(new NativeError()));
      const frames = indexOf(stack, "\n") < 0 ? "" : slice(stack, indexOf(stack, "\n"));
      output.print("log", () => `Trace${data.length ? `: ${formatAll(data)}` : ""}${frames}`);
    },
    assert(condition: unknown, ...data: unknown[]): void {
      if (!condition)
        output.print("error", () => `Assertion failed${data.length ? `: ${formatAll(data)}` : ""}`);
    },
    count(label = "default"): void {
      const count = (counts.get(label) ?? 0) + 1;
      counts.set(label, count);
      output.print("log", () => `${label}: ${count}`);
    },
    countReset: (label = "default"): void => void counts.delete(label),
    group,
    groupCollapsed: group,
    groupEnd(): void {
      output.indent = slice(output.indent, 2);
    },
    time: (label = "default"): void => void timers.set(label, now()),
    timeLog,
    timeEnd(label = "default"): void {
      timeLog(label);
      timers.delete(label);
    },
    // As in Node when its output is not a terminal.
    clear(): void {},
  };
}
