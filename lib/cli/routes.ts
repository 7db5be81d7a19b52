// The addresses of `chainlens open`. All are under a random token, and none takes a path to read.
import { randomBytes, timingSafeEqual } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { json } from "node:stream/consumers";
import send from "send";
import type { CompilerRequest } from "@/lib/model/local-project";
import type { LiveProject } from "./live-project";
import type { Intercept } from "./serve";

const LOOPBACK = /^(localhost|127(\.\d{1,3}){3}|\[?::1\]?)$/;
/** Well above the longest text that the compiler takes, however JSON escapes it. */
const LARGEST_REQUEST = 4_000_000;

export const isLoopback = (host: string): boolean => LOOPBACK.test(host);

function refuse(response: ServerResponse, status: number, message: string): true {
  response.writeHead(status, { "Content-Type": "text/plain; charset=utf-8" }).end(message);
  return true;
}

async function answerQuestion(
  project: LiveProject,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<unknown> {
  if (!(Number(request.headers["content-length"]) <= LARGEST_REQUEST))
    return refuse(response, 413, "The text is too long to send to the compiler.");
  const { name, args } = ((await json(request).catch(() => null)) ?? {}) as Partial<CompilerRequest>;
  if (typeof name !== "string" || !Array.isArray(args))
    return refuse(response, 400, "A question is JSON, with a name and a list of arguments.");
  const reply = JSON.stringify(await project.ask({ name, args }));
  return response.writeHead(200, { "Content-Type": "application/json" }).end(reply);
}

export function projectRoutes(
  project: LiveProject,
  pageFolder: string,
): { path: string; intercept: Intercept } {
  const token = randomBytes(18).toString("hex");
  const isToken = (text: string): boolean =>
    Buffer.byteLength(text) === token.length && timingSafeEqual(Buffer.from(text), Buffer.from(token));

  function streamEvents(response: ServerResponse): void {
    const write = (event: unknown): boolean => response.write(`data: ${JSON.stringify(event)}\n\n`);
    response.writeHead(200, { "Content-Type": "text/event-stream" }).flushHeaders();
    if (project.latest) write(project.latest);
    project.listeners.add(write);
    response.on("close", () => project.listeners.delete(write));
  }

  function intercept(request: IncomingMessage, response: ServerResponse, pathname: string): boolean {
    const { host = "", origin } = request.headers;
    // A page elsewhere can point its own name at this computer, and the browser then sends that name.
    if (!isLoopback(host.replace(/:\d+$/, "")))
      return refuse(response, 403, "This server answers only to localhost and loopback addresses.");
    if (origin !== undefined && origin !== `http://${host}`)
      return refuse(response, 403, "This server answers only to its own page.");
    const [, given, rest] = /^\/open(?:\/([^/]*)(.*))?$/.exec(pathname) ?? [];
    if (!pathname.startsWith("/open")) return false;
    if (!isToken(given ?? "") || !rest)
      return refuse(
        response,
        403,
        "Use the whole address that `chainlens open` printed. It is new each time.",
      );

    response.setHeader("Cache-Control", "no-store");
    response.setHeader("Referrer-Policy", "no-referrer");
    response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
    if (rest === "/events") streamEvents(response);
    else if (rest === "/ask" && request.method === "POST")
      answerQuestion(project, request, response).catch(() => response.destroy());
    else
      send(request, rest, { root: pageFolder, acceptRanges: false, cacheControl: false })
        .on("error", () =>
          response.headersSent ? response.destroy() : refuse(response, 404, "There is no such file."),
        )
        .pipe(response);
    return true;
  }
  return { path: `open/${token}/`, intercept };
}
