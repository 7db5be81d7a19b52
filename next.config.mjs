import fs from "node:fs";
import createMDX from "@next/mdx";
import { packageRegistry, siteSettings } from "./scripts/site-settings.mjs";

const { basePath, siteUrl } = siteSettings();
const { EXPORT_DIR, RELEASE } = process.env;
const ENGINE_FILES = ".generated/engine.json";
if (!fs.existsSync(ENGINE_FILES))
  throw new Error("Next needs the engine built first. Use npm run build or npm run dev.");

const withMDX = createMDX({
  options: { remarkPlugins: ["remark-frontmatter", "remark-gfm"], rehypePlugins: ["rehype-slug"] },
});

export default withMDX({
  output: "export",
  // In an export this names the folder for the finished site.
  ...(EXPORT_DIR && { distDir: EXPORT_DIR }),
  generateBuildId: () => RELEASE ?? null,
  trailingSlash: true,
  basePath,
  env: {
    BASE_PATH: basePath,
    SITE_URL: siteUrl,
    PACKAGE_REGISTRY_URL: packageRegistry(),
    ENGINE_FILES: fs.readFileSync(ENGINE_FILES, "utf8"),
  },
  turbopack: { root: import.meta.dirname },
  // Otherwise `next dev` writes files of its own into the checkout.
  agentRules: false,
  experimental: { agentUpgrade: false },
  // `npm test` runs the type checker.
  typescript: { ignoreBuildErrors: true },
});
