import { createRequire } from "node:module";

/** Required, because importing it makes Node scan all of its text for exports first. @type {typeof import("typescript")} */
const ts = createRequire(import.meta.url)("typescript");

export default ts;
