import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { temporaryProject, writeFiles } from "./testing/temporary-project";
import { Watcher } from "./watch";

function watching(files, sought) {
  const root = temporaryProject(files);
  const onChange = vi.fn();
  const watcher = new Watcher(onChange);
  onTestFinished(() => watcher.close());
  const follow = (names) => watcher.follow(names.map((name) => `${root}/${name}`));
  follow(sought);
  async function notices(change) {
    onChange.mockClear();
    change();
    await vi.waitFor(() => expect(onChange).toHaveBeenCalled(), 5000);
  }
  return { root, follow, notices, onChange };
}

test.each([
  ["removed", (root) => fs.rmSync(`${root}/src/a`, { recursive: true })],
  ["moved", (root) => fs.renameSync(`${root}/src/a`, `${root}/old`)],
])("a folder that is %s is followed when it comes back", async (_, takeAway) => {
  const { root, notices } = watching({ "src/a/b/main.ts": "" }, ["src/a/b/main.ts"]);
  await notices(() => takeAway(root));
  await notices(() => fs.mkdirSync(`${root}/src/a/b`, { recursive: true }));
  await notices(() => writeFiles(root, { "src/a/b/main.ts": "1" }));
});

test("a missing import is seen when it is made in a new folder", async () => {
  const { root, notices } = watching({}, ["new/deep/part.ts"]);
  await notices(() => fs.mkdirSync(`${root}/new/deep`, { recursive: true }));
  await notices(() => writeFiles(root, { "new/deep/part.ts": "" }));
});

test("a file that is made during a load is not missed", async () => {
  const { root, follow, notices } = watching({}, []);
  await sleep(30);
  writeFiles(root, { "new/part.ts": "" });
  await notices(() => follow(["new/part.ts"]));
});

test("logs, other folders and packages cause no load", async () => {
  const files = { "src/a.ts": "", "dist/a.js": "", "node_modules/p/index.d.ts": "" };
  const { root, onChange } = watching(files, ["src/a.ts", "node_modules/p/index.d.ts"]);
  writeFiles(root, { "src/a.log": "1", "dist/a.js": "1", "node_modules/p/index.d.ts": "1" });
  await sleep(200);
  expect(onChange).not.toHaveBeenCalled();
});
