import { askCompiler, compileInWorker } from "./compiler-client";
import type { Engine } from "./engine";
import { formatInWorker } from "./formatter-client";
import { loadInWorker } from "./package-client";
import { runInFrame } from "./run-in-frame";

export const browserEngine: Engine = {
  ask: askCompiler,
  compile: compileInWorker,
  loadPackages: loadInWorker,
  run: runInFrame,
  format: formatInWorker,
};
