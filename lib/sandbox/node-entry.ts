import "./globals/polyfills";
import { parentPort, workerData } from "node:worker_threads";
import { start } from "./start";

if (!parentPort) throw new Error("The runtime must be started as a worker thread.");

void start(workerData, {
  post: parentPort.postMessage.bind(parentPort),
  addressOf: (code) => `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`,
  onUncaught(report) {
    process.on("uncaughtException", report);
    process.on("unhandledRejection", report);
  },
});
