import path from "node:path";

/** npm runs every script from the package's root. */
export const ROOT = process.cwd();
export const CONTENT_DIR = path.join(ROOT, "content");
export const GENERATED_DIR = path.join(ROOT, ".generated");
export const CHECK_KIT_SOURCE = path.join(ROOT, "lib/sandbox/checks/check-kit.ts");
