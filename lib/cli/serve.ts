import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import compression from "@polka/compression";
import send from "send";

/** These have a hash of their content in their names. */
const IMMUTABLE = /^\/(engine|_next\/static)\//;

/** Answers a request itself and gives true, or leaves it to the site. */
export type Intercept = (
  request: http.IncomingMessage,
  response: http.ServerResponse,
  pathname: string,
) => boolean;

export interface Served {
  url: string;
  server: http.Server;
}

/**
 * Serves a built site, compressed and cached, under the path that it was built for. Files are looked up at each
 * request, so the site can be rebuilt under it.
 */
export async function serve({
  folder,
  port,
  host,
  intercept,
}: {
  folder: string;
  port: number;
  host: string;
  intercept?: Intercept;
}): Promise<Served> {
  const { basePath }: { basePath: string } = JSON.parse(
    fs.readFileSync(path.join(folder, "build.json"), "utf8"),
  );
  const compress = compression({ level: 6 });

  function fail(response: http.ServerResponse, status: number): void {
    if (response.headersSent) return void response.destroy();
    for (const name of ["Content-Length", "Content-Type", "ETag", "Last-Modified"])
      response.removeHeader(name);
    response.setHeader("Cache-Control", "no-cache");
    fs.readFile(path.join(folder, "404.html"), (_, page) => {
      if (status !== 404 || !page) response.writeHead(status).end();
      else response.writeHead(status, { "Content-Type": "text/html; charset=utf-8" }).end(page);
    });
  }

  function answer(request: http.IncomingMessage, response: http.ServerResponse): unknown {
    const [, pathname, query] = /^([^?]*)(.*)$/s.exec(request.url ?? "") ?? [];
    const redirect = (location: string): unknown =>
      response.writeHead(302, { Location: location + query }).end();

    if (basePath && (pathname === "/" || pathname === basePath)) return redirect(`${basePath}/`);
    if (!pathname.startsWith(`${basePath}/`)) return fail(response, 404);
    const inside = pathname.slice(basePath.length);
    response.setHeader("X-Content-Type-Options", "nosniff");
    if (intercept?.(request, response, inside)) return undefined;
    if (request.method !== "GET" && request.method !== "HEAD")
      return response.writeHead(405, { Allow: "GET, HEAD" }).end();
    if (/^(\/[\w-]+)+$/.test(inside) && fs.existsSync(path.join(folder, inside, "index.html")))
      return redirect(`${pathname}/`);

    response.setHeader("Vary", "Accept-Encoding");
    response.setHeader(
      "Cache-Control",
      IMMUTABLE.test(inside) ? "public, max-age=31536000, immutable" : "no-cache",
    );
    // A range of a compressed file would be of no use, so the whole file is sent.
    const file = send(request, inside, { root: folder, acceptRanges: false, cacheControl: false })
      .on("directory", () => fail(response, 404))
      .on("error", ({ status }) => fail(response, status === 412 || status >= 500 ? status : 404));
    // A project's page is only ever on loopback, where compressing takes longer than it saves.
    if (intercept) return file.pipe(response);
    return compress(request, response, () => void file.pipe(response));
  }

  const server = http.createServer((request, response) => {
    try {
      answer(request, response);
    } catch {
      fail(response, 400);
    }
  });

  await new Promise((resolve, reject) =>
    server.once("error", reject).listen(port, host, () => resolve(undefined)),
  );
  const { port: bound } = server.address() as AddressInfo;
  return { server, url: `http://${host.includes(":") ? `[${host}]` : host}:${bound}${basePath}/` };
}
