// In the built command, scripts/build/command.ts puts the asset's text in place of this module.
// eslint-disable-next-line chainlens/layout -- Only tests and the build run this import.
import { makeAsset } from "@/lib/node/engine-assets";

/** The browser version of each of Node's modules that has one, as JSON. */
export const browserVersionsJson = (): Promise<string> => makeAsset("node-modules.json");
