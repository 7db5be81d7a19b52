import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { test as base } from "./test";

const COMMAND = path.resolve("scripts/server/cli.mjs");
const FLAGS = ["--port", "0", "--no-browser"];

/** A project in a temporary folder, and the command run inside it. */
class Project {
  root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "project-")));
  children = [];

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      const file = path.join(this.root, name);
      fs.mkdirSync(path.dirname(file), { recursive: true });
      if (typeof content.link === "string") fs.symlinkSync(path.resolve(this.root, content.link), file);
      else fs.writeFileSync(file, typeof content === "string" ? content : JSON.stringify(content));
    }
  }

  read = (name) => fs.readFileSync(path.join(this.root, name), "utf8");

  async open(target) {
    const child = spawn(process.execPath, [COMMAND, "open", target, ...FLAGS], { cwd: this.root });
    this.children.push(child);
    return /http:\S+/.exec(String(await once(child.stdout, "data")))[0];
  }

  refusal = (...args) =>
    spawnSync(process.execPath, [COMMAND, "open", ...args, ...FLAGS], {
      cwd: this.root,
      encoding: "utf8",
      timeout: 60_000,
    });
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  project: async ({}, use) => {
    const project = new Project();
    await use(project);
    for (const child of project.children) child.kill();
    fs.rmSync(project.root, { recursive: true });
  },
});
