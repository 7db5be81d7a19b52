import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { gzipSync } from "node:zlib";

/** Monaco as shipped, with its own TypeScript worker: what most playgrounds use. */
const STOCK_PAGE = `<!doctype html><meta charset="utf-8"><div id="editor" style="height:800px"></div>
<script src="/stock/vs/loader.js"></script><script>
require.config({ paths: { vs: "/stock/vs" } });
require(["vs/editor/editor.main"], () => monaco.editor.create(document.getElementById("editor"), {
  language: "typescript", value: decodeURIComponent(location.hash.slice(1)) }));
</script>`;

const TYPES: Record<string, string | undefined> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
};

function contentOf(file: string): Buffer | undefined {
  if (file === "/stock/index.html") return Buffer.from(STOCK_PAGE);
  const found = file.startsWith("/stock/")
    ? path.join("node_modules/monaco-editor/min", file.slice("/stock".length))
    : path.join("out", file);
  return fs.statSync(found, { throwIfNoEntry: false })?.isFile() ? fs.readFileSync(found) : undefined;
}

export interface BenchSite {
  origin: string;
  bytesSent(): number;
  close(): void;
}

/** One plain host for both sides. It compresses each file once, so that only a first round pays for that. */
export async function openBenchSite(): Promise<BenchSite> {
  const zipped = new Map<string, Buffer>();
  let bytes = 0;
  const server = http.createServer((request, response) => {
    const file = new URL(request.url ?? "/", "http://bench").pathname.replace(/\/$/, "/index.html");
    const content = zipped.has(file) ? undefined : contentOf(file);
    if (content) zipped.set(file, gzipSync(content));
    const body = zipped.get(file);
    if (!body) return void response.writeHead(404).end();
    bytes += body.length;
    response
      .writeHead(200, {
        "content-encoding": "gzip",
        "content-type": TYPES[path.extname(file)] ?? "text/plain",
      })
      .end(body);
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    bytesSent: () => bytes,
    close: () => server.close(),
  };
}
