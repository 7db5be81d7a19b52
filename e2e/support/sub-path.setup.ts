import { test as setup } from "@playwright/test";
import { buildIfStale, SUB_PATH } from "./builds";

// Next writes the path into every page and script, so this needs its own export. The rest comes from the cache.
setup("the site builds for a sub-path", () => {
  setup.setTimeout(0);
  buildIfStale(SUB_PATH);
});
