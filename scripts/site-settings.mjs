import { execSync } from "node:child_process";

/** @type {string | undefined} */
let registry;

/** The address that `Load packages` asks, less any credentials. Empty when `PACKAGE_REGISTRY` is `off`. @returns {string} */
export function packageRegistry() {
  const { PACKAGE_REGISTRY, npm_config_registry } = process.env;
  registry ??=
    PACKAGE_REGISTRY ||
    npm_config_registry ||
    execSync("npm config get registry", { encoding: "utf8" }).trim();
  if (registry === "off") return "";
  const url = URL.canParse(registry) ? new URL(registry) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new Error(
      "PACKAGE_REGISTRY must be an address that starts with https:// or http://, or the word off.",
    );
  return url.origin + url.pathname.replace(/\/+$/, "");
}

/**
 * The build's settings, from the environment. See docs/deploying.md.
 * @returns {{ basePath: string, siteUrl: string, outDir: string }}
 */
export function siteSettings() {
  const { SITE_URL, BASE_PATH, OUT_DIR } = process.env;
  if (SITE_URL && !/^https?:\/\/[^/]/.test(SITE_URL)) {
    throw new Error(
      `SITE_URL must be a whole address such as https://example.org/chainlens/, not "${SITE_URL}".`,
    );
  }
  const site = new URL(SITE_URL || "http://localhost:3000");
  const basePath = `/${BASE_PATH ?? site.pathname}`.replace(/\/+/g, "/").replace(/\/$/, "");
  if (!/^[\w./~-]*$/.test(basePath)) {
    throw new Error(`The site's path may hold only letters, digits and . / ~ _ -, not "${basePath}".`);
  }
  return { basePath, siteUrl: site.origin + basePath, outDir: OUT_DIR || "out" };
}
