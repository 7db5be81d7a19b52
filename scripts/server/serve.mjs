import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import compression from "@polka/compression";
import sirv from "sirv";

/** These have a hash of their content in their names. */
const IMMUTABLE = /^\/(engine|_next\/static)\//;

/**
 * Serves a built site, compressed and cached, under the path that it was built for.
 * @param {{ folder: string, port: number, host: string }} options
 * @returns {Promise<{ url: string, server: http.Server }>}
 */
export async function serve({ folder, port, host }) {
  /** @type {{ basePath: string }} */
  const { basePath } = JSON.parse(fs.readFileSync(path.join(folder, "build.json"), "utf8"));
  const notFoundPage = fs.readFileSync(path.join(folder, "404.html"));
  const compress = compression({ level: 6 });
  const files = sirv(folder, {
    etag: true,
    setHeaders(response, pathname) {
      response.setHeader(
        "Cache-Control",
        IMMUTABLE.test(pathname) ? "public, max-age=31536000, immutable" : "no-cache",
      );
    },
  });

  const server = http.createServer((request, response) => {
    const [, pathname, query] = /^([^?]*)(.*)$/s.exec(request.url ?? "") ?? [];
    /** @param {string} location */
    const redirect = (location) => response.writeHead(302, { Location: location + query }).end();
    const notFound = () =>
      void response.writeHead(404, { "Content-Type": "text/html; charset=utf-8" }).end(notFoundPage);

    if (request.method !== "GET" && request.method !== "HEAD")
      return response.writeHead(405, { Allow: "GET, HEAD" }).end();
    if (basePath && (pathname === "/" || pathname === basePath)) return redirect(`${basePath}/`);
    if (!pathname.startsWith(`${basePath}/`)) return notFound();
    const inside = pathname.slice(basePath.length);
    if (/^(\/[\w-]+)+$/.test(inside) && fs.existsSync(path.join(folder, inside, "index.html")))
      return redirect(`${pathname}/`);

    request.url = inside;
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Vary", "Accept-Encoding");
    compress(request, response, () => files(request, response, notFound));
  });

  await new Promise((resolve, reject) =>
    server.once("error", reject).listen(port, host, () => resolve(undefined)),
  );
  const { port: bound } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { server, url: `http://${host.includes(":") ? `[${host}]` : host}:${bound}${basePath}/` };
}
