import { exec, indexOf, isObject, ownValue, replaceAll, slice } from "./values/builtins";
import type { ChainRun } from "./chain-run";
import { proxyParts } from "./values/proxies";

const WHOLE_CHAIN = /\(*__chainlensRun(\d+)(?:.*\.end\(\.\.\.\)\)*|\.end)/;
const RECEIVER = /__chainlensValue(\d+)/;

/** An engine's message can quote source, as in "a.b(...).c is not a function". This restores the reader's own. */
export function requoteError(error: unknown, runs: (ChainRun | undefined)[]): void {
  if (!isObject(error) || proxyParts(error)) return;
  const message = ownValue(error, "message");
  if (typeof message !== "string" || indexOf(message, "__chainlens") < 0) return;
  const quoted = exec(WHOLE_CHAIN, message) ?? exec(RECEIVER, message);
  const run = quoted && runs[+quoted[1]];
  if (!run) return;

  let source = "";
  for (let step = 0; step < run.step; step++) source += run.chain.quotedSteps[step];
  const follows = slice(message, quoted.index + quoted[0].length)[0];
  if (follows === "." && indexOf(run.chain.quotedSteps[run.step] ?? "", "?.") === 0) source += "?";

  const mended = error as Error;
  const { stack } = mended;
  mended.message = replaceAll(message, quoted[0], source);
  if (typeof stack === "string") mended.stack = replaceAll(stack, message, mended.message);
}
