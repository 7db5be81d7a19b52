import fs from "node:fs";
import puppeteer from "puppeteer-core";
import { findOnPath } from "../setup/chromium.mjs";
import { type Browser, WINDOW } from "./browser";

export async function openFirefox(): Promise<Browser> {
  const executablePath = process.env.FIREFOX_PATH ?? findOnPath(["firefox", "firefox-esr"]);
  if (!executablePath || !fs.existsSync(executablePath))
    throw new Error("No Firefox was found. Install one (on Debian, firefox-esr) or set FIREFOX_PATH.");
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, defaultViewport: WINDOW });
  const page = await browser.newPage();
  return {
    version: await browser.version(),
    goto: async (url) => void (await page.goto(url)),
    evaluate: <Value>(expression: string) => page.evaluate(expression) as Promise<Value>,
    click: (selector) => page.click(selector),
    type: (text) => page.keyboard.type(text),
    close: () => browser.close(),
  };
}
