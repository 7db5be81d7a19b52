import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { SUB_PATH } from "./builds";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".txt": "text/plain" };
const releaseOf = (folder) => JSON.parse(fs.readFileSync(path.join(folder, "release.json"), "utf8")).release;

/** A static host on loopback whose habits a test can change. It has the site at its root and under a sub-path. */
export async function startMockHost() {
  const host = {
    /** After a deploy the release has another name, and the sandbox's runtime another address. */
    isDeployed: false,
    injectsScript: false,
    isReachable: true,
    refuses: /^$/,
    cacheControl: "no-store",
    url: "",
    stop: () => new Promise((done) => server.close(done).closeAllConnections()),
  };
  const runtime = fs.readdirSync("out/engine").find((name) => name.startsWith("runtime."));
  const renames = [
    [releaseOf("out"), "f".repeat(16)],
    [runtime, "runtime.ffffffffff.js"],
    // Next's scripts hold the runtime's address, so they get new addresses too.
    ["static/chunks/", "static/chunkz/"],
  ];

  const server = http.createServer((request, response) => {
    if (!host.isReachable) return request.socket.destroy();
    let name = decodeURIComponent(request.url.split("?")[0]);
    const isGone = host.isDeployed && renames.some(([old]) => name.includes(old));
    if (host.refuses.test(name) || isGone) return response.writeHead(404).end();
    if (host.isDeployed) for (const [old, fresh] of renames) name = name.replace(fresh, old);
    const isSubPath = name.startsWith(`${SUB_PATH.BASE_PATH}/`);
    const inside = name.slice(isSubPath ? SUB_PATH.BASE_PATH.length : 0).replace(/\/$/, "/index.html");
    const file = path.join(isSubPath ? SUB_PATH.OUT_DIR : "out", inside);
    if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return response.writeHead(404).end();

    let body = fs.readFileSync(file, "latin1");
    if (host.isDeployed) for (const [old, fresh] of renames) body = body.replaceAll(old, fresh);
    // The page's policy allows its inline scripts by their hashes, which a real build would work out again.
    if (host.isDeployed && file.endsWith(".html")) body = body.replace(/<meta http-equiv[^>]*>/, "");
    if (host.injectsScript && file.endsWith(".html")) body += `<script>/* ${Math.random()} */</script>`;
    const type = TYPES[path.extname(file)] ?? "application/octet-stream";
    response
      .writeHead(200, {
        "content-type": type,
        "cache-control": host.cacheControl,
        etag: `"${Math.random()}"`,
      })
      .end(body, "latin1");
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  host.url = `http://127.0.0.1:${server.address().port}`;
  return host;
}
