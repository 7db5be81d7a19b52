import { execSync } from "node:child_process";

export const SUB_PATH = { BASE_PATH: "/course/chainlens", OUT_DIR: ".generated/sub-path" };

/** The tests run against two exports: the usual one, and one for a sub-path. Each is built only if it is stale. */
export default function buildBothSites() {
  const ensure = `node -e "import('./scripts/setup/ensure.mjs').then((setup) => setup.ensureBuild())"`;
  for (const settings of [SUB_PATH, {}])
    execSync(ensure, { stdio: "inherit", env: { ...process.env, ...settings } });
}
