import { askCompiler, compileInWorker } from "./compiler-client";
import type { Engine } from "./engine";
import { runInFrame } from "./run-in-frame";

export const browserEngine: Engine = { ask: askCompiler, compile: compileInWorker, run: runInFrame };
