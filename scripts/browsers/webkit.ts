// WebKitGTK through its WebDriver server, on a virtual display of its own.
import { type ChildProcess, spawn, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import os from "node:os";
import path from "node:path";
import type { Readable } from "node:stream";
import { findOnPath } from "../setup/chromium.mjs";
import { type Browser, WINDOW } from "./browser";
import { waitFor } from "./wait";

const COMMAND_MS = 90_000;

type Send = <Value>(method: string, route: string, body?: object) => Promise<Value>;

async function freePort(): Promise<number> {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as net.AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Xvfb picks a display that is free, and writes its number once it is ready. */
const displayOf = (xvfb: ChildProcess): Promise<string> =>
  new Promise((resolve, reject) => {
    (xvfb.stdio[3] as Readable).once("data", (number) => resolve(`:${String(number).trim()}`));
    xvfb.once("error", reject).once("exit", () => reject(new Error("Xvfb could not start.")));
  });

const webDriverAt =
  (port: number): Send =>
  async (method, route, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${route}`, {
      method,
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(COMMAND_MS),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitWebDriver: ${value.error}. ${value.message}`);
    return value;
  };

async function openSession(send: Send, stop: () => void): Promise<Browser> {
  const { sessionId, capabilities } = await send<{
    sessionId: string;
    capabilities: { browserVersion: string };
  }>("POST", "/session", { capabilities: {} });
  const post = <Value>(route: string, body: object = {}): Promise<Value> =>
    send("POST", `/session/${sessionId}${route}`, body);
  await post("/window/rect", WINDOW);
  return {
    version: `WebKitGTK ${capabilities.browserVersion}`,
    goto: (url) => post("/url", { url }),
    evaluate: (expression) => post("/execute/sync", { script: `return ${expression}`, args: [] }),
    async click(value) {
      const element = await post<Record<string, string>>("/element", { using: "css selector", value });
      await post(`/element/${Object.values(element)[0]}/click`);
    },
    type(text) {
      const actions = [...text].flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value })));
      return post("/actions", { actions: [{ type: "key", id: "keyboard", actions }] });
    },
    close: () => send<void>("DELETE", `/session/${sessionId}`).finally(stop),
  };
}

export async function openWebKit(): Promise<Browser> {
  const [driver, xvfb] = [findOnPath(["WebKitWebDriver"]), findOnPath(["Xvfb"])];
  if (!driver || !xvfb) {
    throw new Error(
      `No ${driver ? "Xvfb" : "WebKitWebDriver"} was found. The WebKit check needs Linux and, on Debian, the packages webkit2gtk-driver and xvfb.`,
    );
  }
  const profile = fs.mkdtempSync(path.join(os.tmpdir(), "chainlens-webkit-"));
  const children: ChildProcess[] = [];
  /** Each leads a process group, so that the browser ends with its driver. */
  function start(command: string, args: string[], options: SpawnOptions): ChildProcess {
    children.unshift(spawn(command, args, { ...options, detached: true }));
    return children[0];
  }
  function stop(): void {
    for (const { pid, exitCode, signalCode } of children.splice(0))
      if (pid && exitCode === null && signalCode === null) process.kill(-pid);
    fs.rmSync(profile, { recursive: true, force: true, maxRetries: 3 });
  }
  process.once("exit", stop);

  try {
    const screen = `${WINDOW.width}x${WINDOW.height}x24`;
    const display = await displayOf(
      start(xvfb, ["-displayfd", "3", "-nolisten", "tcp", "-screen", "0", screen], {
        stdio: ["ignore", "ignore", "ignore", "pipe"],
      }),
    );
    const port = await freePort();
    start(driver, ["--host=127.0.0.1", `--port=${port}`], {
      stdio: "ignore",
      env: {
        ...process.env,
        DISPLAY: display,
        GDK_BACKEND: "x11",
        WEBKIT_DISABLE_COMPOSITING_MODE: "1",
        XDG_CACHE_HOME: profile,
        XDG_DATA_HOME: profile,
      },
    });
    const send = webDriverAt(port);
    await waitFor("WebKitWebDriver to start", () => send("GET", "/status").then(Boolean, () => false));
    return await openSession(send, stop);
  } catch (error) {
    stop();
    throw error;
  }
}
