import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";
import "./scripts/list-libraries.mjs";

/** The exercises take longest, and the lessons' examples are quick once the build beside them has cached them. */
const placeOf = ({ moduleId }: TestSpecification): number =>
  Number(moduleId.endsWith("/lessons.test.ts")) - Number(moduleId.endsWith("/exercises.test.ts"));

class ExercisesFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    return (await super.sort(files)).sort((a, b) => placeOf(a) - placeOf(b));
  }
}

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    include: ["{lib,scripts}/**/*.test.ts"],
    maxWorkers: "100%",
    // The workers fill every core, so optimising in the background costs more than it saves.
    execArgv: ["--no-turbo-inlining"],
    // A worker loads TypeScript and parses the standard library once, not once a file.
    isolate: false,
    unstubGlobals: true,
    setupFiles: "lib/node/testing/restore-timers.ts",
    sequence: { sequencer: ExercisesFirst },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
