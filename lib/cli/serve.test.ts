import fs from "node:fs";
import net from "node:net";
import os from "node:os";
import path from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, expect, test } from "vitest";
import { serve } from "./serve";

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "served-"));
function build(page) {
  fs.mkdirSync(path.join(folder, "play"), { recursive: true });
  for (const [name, content] of Object.entries({
    "build.json": '{"basePath":""}',
    "404.html": "lost",
    "play/index.html": page,
  }))
    fs.writeFileSync(path.join(folder, name), content);
}
build("first");
const { server, url } = await serve({ folder, port: 0, host: "127.0.0.1" });
afterAll(() => {
  server.close().closeAllConnections();
  fs.rmSync(folder, { recursive: true });
});

async function statusOf(target, header = "Accept: */*") {
  const socket = net.connect(server.address().port, "127.0.0.1");
  socket.write(`GET ${target} HTTP/1.1\r\nHost: a\r\nConnection: close\r\n${header}\r\n\r\n`, "latin1");
  return Number((await text(socket)).split(" ")[1]);
}

test.each([
  ["/play/", "Range: bytes=9-3", 200],
  ["/play/", "Range: bytes=-1-", 200],
  ["/play/", 'If-Match: "other"', 412],
  ["/%00", undefined, 404],
  ["/%", undefined, 404],
  ["/../build.json", undefined, 404],
  [`/${"a".repeat(5_000)}`, undefined, 404],
  ["*", undefined, 404],
])("an odd request is answered (%#)", async (target, header, status) => {
  expect(await statusOf(target, header)).toBe(status);
  expect(await statusOf("/play/")).toBe(200);
});

test("the site can be rebuilt under it", async () => {
  fs.rmSync(folder, { recursive: true });
  expect(await statusOf("/play/")).toBe(404);
  build("the second, which is longer");
  expect(await (await fetch(`${url}play/`)).text()).toBe("the second, which is longer");
});
