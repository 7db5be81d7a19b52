import { expect, test } from "vitest";
import { titleOfAsset } from "./asset-titles";

test.each([
  ["document.js", "The in-memory DOM (document.js)"],
  ["web.types.json", "The DOM's types (web.types.json)"],
  ["dayjs-locales.js", "The library dayjs (dayjs-locales.js)"],
  ["names.json", "The file names.json"],
])("a failed download of %s names it", (name, title) => expect(titleOfAsset(name)).toBe(title));
