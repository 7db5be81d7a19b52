// lodash runs a chain in private functions. These edits make them report to `runs.ts`, and change no result.
import type { Patch } from "@/lib/model/library";

const RUNS = JSON.stringify(`${import.meta.dirname}/runs.ts`);
const RUN_ACTION = "action.func.apply(action.thisArg, arrayPush([result], action.args))";
const FUSED_END =
  "break outer;\n            }\n          }\n        }\n        result[resIndex++] = value;\n      }";

export const patches: Patch[] = [
  [
    "function baseWrapperValue(value, actions) {",
    `var runs = require(${RUNS});
    function baseWrapperValue(value, actions, layer) {`,
  ],
  [
    `return ${RUN_ACTION};`,
    `try { result = ${RUN_ACTION}; } catch (error) { runs.noteAction(layer, action, "threw", error); throw error; }
    runs.noteAction(layer, action, "gave", result);
    return result;`,
  ],
  [
    "return baseWrapperValue(array, this.__actions__);",
    "return baseWrapperValue(array, this.__actions__, this);",
  ],
  [FUSED_END, `${FUSED_END} runs.noteFused(this, result);`],
  [
    "return baseWrapperValue(this.__wrapped__, this.__actions__);",
    `try { return baseWrapperValue(this.__wrapped__, this.__actions__, this); }
    catch (error) { runs.noteStopped(this); throw error; }`,
  ],
].map(([find, replacement]) => ({ file: "lodash/lodash.js", find, replacement }));
