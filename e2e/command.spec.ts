import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, test } from "./support/test";

const COMMAND = path.resolve("scripts/server/cli.mjs");
const chainlens = (...args) =>
  spawnSync(process.execPath, [COMMAND, ...args], { encoding: "utf8", timeout: 20_000 });

test("the command serves the site on loopback, compressed and cached, from any folder", async ({
  request,
}) => {
  const server = spawn(process.execPath, [COMMAND], { cwd: os.tmpdir(), env: { ...process.env, PORT: "0" } });
  try {
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, "data")));
    const page = await request.get(`${url}play`);
    expect([page.url(), page.headers()["cache-control"]]).toEqual([`${url}play/`, "no-cache"]);
    expect(
      (await request.get(`${url}play/`, { headers: { "if-none-match": page.headers().etag } })).status(),
    ).toBe(304);
    const script = await request.get(new URL(/\/engine\/compiler[^"]+/.exec(await page.text())[0], url).href);
    expect(script.headers()).toMatchObject({
      "content-encoding": "gzip",
      "cache-control": expect.stringContaining("immutable"),
    });
    for (const outside of ["..%2fpackage.json", "%", "nothing/"])
      expect((await request.get(url + outside)).status()).toBe(404);
  } finally {
    server.kill();
  }
});

test("the command explains itself and its faults", ({ site }) => {
  expect(chainlens("--version").stdout.trim()).toBe(
    JSON.parse(fs.readFileSync("package.json", "utf8")).version,
  );
  expect(chainlens("--help").stdout).toContain("--host");
  for (const [args, cause] of [
    [["--port", "http"], 'not "http"'],
    [["--port", new URL(site.url).port], "is in use"],
    [["--host="], "needs an address"],
    [["--prot"], "--help"],
  ]) {
    expect(chainlens(...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  }
});
