import { LOCALE_LOADER, type Patch } from "@/lib/model/library";

const LOADER = `hooks[Symbol.for("${LOCALE_LOADER}")]`;

// Moment loads a locale with `require`, and gives English if that fails.
export const patches: Patch[] = [
  [
    "// TODO: Find a better way to register and load all the locales in Node",
    `if (!${LOADER} && normalizedName !== "en-us")
      throw new Error("Moment's locales are not loaded. Add: import 'moment/locale/" + normalizedName + "';");`,
  ],
  ["aliasedRequire = require;", ""],
  ["aliasedRequire('./locale/' + normalizedName);", `${LOADER}(normalizedName);`],
].map(([find, replacement]) => ({ file: "moment/moment.js", find, replacement }));
