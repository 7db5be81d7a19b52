// The addresses of `chainlens open`. All are under a random token, and none takes a path to read.
import { randomBytes, timingSafeEqual } from "node:crypto";
import send from "send";

const LOOPBACK = /^(localhost|127(\.\d{1,3}){3}|\[?::1\]?)$/;

/** @param {string} host @returns {boolean} */
export const isLoopback = (host) => LOOPBACK.test(host);

/**
 * @param {import("./live-project.mjs").LiveProject} project @param {string} pageFolder
 * @returns {{ path: string, intercept: import("../serve.mjs").Intercept }}
 */
export function projectRoutes(project, pageFolder) {
  const token = randomBytes(18).toString("hex");
  const isToken = (/** @type {string} */ text) =>
    Buffer.byteLength(text) === token.length && timingSafeEqual(Buffer.from(text), Buffer.from(token));

  /** @param {import("node:http").ServerResponse} response */
  function streamEvents(response) {
    const write = (/** @type {unknown} */ event) => response.write(`data: ${JSON.stringify(event)}\n\n`);
    response.writeHead(200, { "Content-Type": "text/event-stream" }).flushHeaders();
    if (project.latest) write(project.latest);
    project.listeners.add(write);
    response.on("close", () => project.listeners.delete(write));
  }

  /** @type {import("../serve.mjs").Intercept} */
  function intercept(request, response, pathname) {
    /** @param {number} status @param {string} message */
    const refuse = (status, message) =>
      !!response.writeHead(status, { "Content-Type": "text/plain; charset=utf-8" }).end(message);
    // A page elsewhere can point its own name at this computer, and the browser then sends that name.
    if (!isLoopback((request.headers.host ?? "").replace(/:\d+$/, "")))
      return refuse(403, "This server answers only to localhost and loopback addresses.");
    const [, given, rest] = /^\/open(?:\/([^/]*)(.*))?$/.exec(pathname) ?? [];
    if (!pathname.startsWith("/open")) return false;
    if (!isToken(given ?? "") || !rest)
      return refuse(403, "Use the whole address that `chainlens open` printed. It is new each time.");

    response.setHeader("Cache-Control", "no-store");
    response.setHeader("Referrer-Policy", "no-referrer");
    response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
    const query = new URLSearchParams(request.url?.split("?")[1]);
    /** @param {unknown} snapshot */
    const sendSnapshot = (snapshot) =>
      response
        .writeHead(snapshot ? 200 : 204, { "Content-Type": "application/json" })
        .end(JSON.stringify(snapshot));
    if (rest === "/events") streamEvents(response);
    else if (rest === "/head-start") sendSnapshot(project.headStart);
    else if (rest === "/snapshot")
      project
        .since(Number(query.get("revision")) || 0, query.getAll("import"))
        .then(sendSnapshot, (error) => refuse(503, error.message));
    else
      send(request, rest, { root: pageFolder, acceptRanges: false, cacheControl: false })
        .on("error", () =>
          response.headersSent ? response.destroy() : refuse(404, "There is no such file."),
        )
        .pipe(response);
    return true;
  }
  return { path: `open/${token}/`, intercept };
}
