import { TRACER } from "@/lib/model/tracer-names";
import { exec, indexOf, isObject, ownValue, replaceAll, slice } from "@/lib/sandbox/values/builtins";
import type { ChainRun } from "./chain-run";
import { proxyParts } from "@/lib/sandbox/values/proxies";

type Runs = (ChainRun | undefined)[];

const WHOLE_CHAIN = /\(*__chainlensRun(\d+)(?:.*\.end\(\.\.\.\)\)*|\.end)/;
/** A chain as it was emitted, which is how JavaScriptCore quotes one. */
const EMITTED_CHAIN = /\(?__chainlensRun(\d+) = [^]*?__chainlensRun\1\.end\(__chainlensValue\1\)\)?/;
const RECEIVER = /__chainlensValue(\d+)/;
const ANY_TRACING = /\(*__chainlens(?:[^]*__chainlens)?\w*\)*/;
/** JavaScriptCore ends a message with the code around the fault. `near` cuts that code off anywhere. */
const ASIDE = /\.? \((In|evaluating|near) '[^]*\)$/;
const PRINTED_ASIDE = /\.? \((?:In|evaluating) '[^]*?(?:'|' is .*?)\)(?=[\]'"`, }]*$)/m;

const showsTracing = (text: string): boolean => indexOf(text, TRACER) >= 0;

function requote(text: string, runs: Runs): string {
  const quoted = exec(EMITTED_CHAIN, text) ?? exec(WHOLE_CHAIN, text) ?? exec(RECEIVER, text);
  const run = quoted && runs[+quoted[1]];
  if (!run) return text;

  let source = "";
  for (let step = 0; step < run.step; step++) source += run.chain.quotedSteps[step];
  const follows = slice(text, quoted.index + quoted[0].length)[0];
  if (follows === "." && indexOf(run.chain.quotedSteps[run.step] ?? "", "?.") === 0) source += "?";
  return replaceAll(text, quoted[0], source);
}

function requoteMessage(message: string, runs: Runs): string {
  const aside = exec(ASIDE, message);
  // Only `evaluating` says something that the rest of the message does not.
  const kept = aside?.[1] === "evaluating" ? requote(aside[0], runs) : "";
  const head = requote(aside ? slice(message, 0, aside.index) : message, runs);
  const left = exec(ANY_TRACING, head);
  return (left ? replaceAll(head, left[0], "(intermediate value)") : head) + (showsTracing(kept) ? "" : kept);
}

/** An engine's message can quote source, as in "a.b(...).c is not a function". This restores the reader's own. */
export function requoteError(error: unknown, runs: Runs): void {
  if (!isObject(error) || proxyParts(error)) return;
  const message = ownValue(error, "message");
  if (typeof message !== "string") return;
  if (!showsTracing(message) && indexOf(message, " (near '...") < 0) return;

  const mended = error as Error;
  const { stack } = mended;
  mended.message = requoteMessage(message, runs);
  if (typeof stack === "string") mended.stack = replaceAll(stack, message, mended.message);
}

/** The tracer never sees an error from a function with no chain, whose message may still quote a callback with one. */
export function withoutTracedAsides(text: string): string {
  if (!showsTracing(text)) return text;
  let result = "";
  let rest = text;
  for (let aside = exec(PRINTED_ASIDE, rest); aside; aside = exec(PRINTED_ASIDE, rest)) {
    result += slice(rest, 0, aside.index) + (showsTracing(aside[0]) ? "" : aside[0]);
    rest = slice(rest, aside.index + aside[0].length);
  }
  return result + rest;
}
