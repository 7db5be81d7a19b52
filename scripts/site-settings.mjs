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
