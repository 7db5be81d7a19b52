import { execFileSync } from "node:child_process";
import fs from "node:fs";

export const SUB_PATH = { BASE_PATH: "/course/chainlens", OUT_DIR: ".generated/sub-path" };

export const buildIfStale = (settings = {}) =>
  execFileSync(process.execPath, ["scripts/setup/build-if-stale.mjs"], {
    stdio: "inherit",
    env: { ...process.env, ...settings },
  });

export const lessons = () =>
  JSON.parse(fs.readFileSync(".generated/course.json", "utf8")).flatMap((track) => track.lessons);
