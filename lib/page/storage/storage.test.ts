import fs from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { exportBackup, importBackup } from "./backup";
import { DraftBin } from "./draft-bin";
import { DraftHandle, lastDraft, playgroundDrafts, shelve } from "./drafts";
import { RecordStore } from "./record-store";
import BACKUP_WITH_SETTINGS from "./testing/backup-v1-settings.json";
import FROZEN_WITH_SETTINGS from "./testing/storage-v1-settings.json";
import FROZEN from "./testing/storage-v1.json";

function memoryStorage(entries = {}, capacity = Infinity) {
  const data = new Map(Object.entries(entries));
  const backing = {
    get length() {
      return data.size;
    },
    key: (index) => [...data.keys()][index],
    getItem: (key) => data.get(key) ?? null,
    removeItem: (key) => data.delete(key),
    setItem(key, value) {
      if (!data.has(key) && data.size >= capacity) throw new DOMException("", "QuotaExceededError");
      data.set(key, value);
    },
  };
  return { data, tab: () => new RecordStore(() => backing) };
}

const draft = (text, savedAt = 1) => ({ title: "T", text, savedAt });
const textsIn = (store) => playgroundDrafts(store).map(({ text }) => text);

describe("version 1, as released", () => {
  function expectReleasedWork(store) {
    expect(playgroundDrafts(store)).toEqual([
      {
        id: "play/mjf2k1abc123",
        title: "Playground",
        text: 'console.log("née 🙂");\n',
        savedAt: 1797746400000,
      },
    ]);
    expect(store.read("draft", "lesson/first-chain/exercise").text).toBe("// half done\n");
    expect(store.read("progress", "return-this")).toEqual({ solvedAt: 1797746000000 });
    expect(["theme", "auto-run", "split-lesson"].map((name) => store.read("setting", name).value)).toEqual([
      "dark",
      false,
      52.5,
    ]);
  }

  test("stored data opens", () => expectReleasedWork(memoryStorage(FROZEN).tab()));

  test("an exported file imports", () => {
    const store = memoryStorage().tab();
    const summary = importBackup(
      store,
      fs.readFileSync(new URL("./testing/backup-v1.json", import.meta.url), "utf8"),
    );
    expect(summary).toBe("Imported 2 drafts and 1 solved exercise.");
    expectReleasedWork(store);
  });

  test("export then import gives back every record", () => {
    const target = memoryStorage();
    importBackup(target.tab(), exportBackup(memoryStorage(FROZEN).tab()));
    expect(Object.fromEntries(target.data)).toEqual(FROZEN);
  });
});

test("whatever is stored, reading does not throw and what cannot be read is never lost", () => {
  const valid = FROZEN["chainlens:draft:play/mjf2k1abc123"];
  const stored = fc.oneof(
    fc.string(),
    fc.json(),
    fc.nat(valid.length - 1).map((cut) => valid.slice(0, cut)),
    fc.constant(valid.replace('"version":1', '"version":2')),
  );
  fc.assert(
    fc.property(stored, (raw) => {
      const key = "chainlens:draft:play/a";
      const { data, tab } = memoryStorage({ [key]: raw });
      const store = tab();
      expect(textsIn(store)).toEqual([]);
      store.remove("draft", "play/a");
      new DraftHandle(store, "play/a", "T").save("new");
      expect([data.get(key), store.fault]).toEqual([raw, "unreadable"]);
      expect(JSON.parse(exportBackup(store))).toMatchObject({
        unreadable: { [key]: raw },
        draft: { "play/a": { text: "new" } },
      });
    }),
    { seed: 20265, numRuns: 300 },
  );
});

test("blocked storage keeps work in memory and says so", () => {
  const store = new RecordStore(() => {
    throw new DOMException("", "SecurityError");
  });
  store.write("draft", "play/a", draft("kept"));
  expect([textsIn(store), store.fault]).toEqual([["kept"], "blocked"]);
});

test("full storage drops nothing, and saves once there is room", () => {
  const { tab } = memoryStorage({}, 1);
  const store = tab();
  store.write("draft", "play/a", draft("old"));
  store.write("draft", "play/b", draft("new", 2));
  expect([textsIn(store), textsIn(tab()), store.fault]).toEqual([["new", "old"], ["old"], "full"]);
  store.remove("draft", "play/a");
  expect([textsIn(tab()), store.fault]).toEqual([["new"], undefined]);
});

test.each(["play/a", "lesson/first-chain/exercise"])("two tabs on %s both keep their text", (id) => {
  const { tab } = memoryStorage();
  tab().write("draft", id, draft("start"));
  const [one, other] = [tab(), tab()].map((store) => new DraftHandle(store, id, "T"));
  one.save("from one");
  other.save("from other");
  one.save("from one, again");
  const store = tab();
  expect(store.ids("draft").map((each) => store.read("draft", each).text)).toEqual(
    expect.arrayContaining(["from one, again", "from other"]),
  );
});

test("shelved work keeps its date, and does not change which draft is the last", () => {
  const store = memoryStorage().tab();
  store.write("draft", "play/a", draft("current", 5));
  shelve(store, draft("replaced", 9));
  shelve(store, draft("replaced", 10));
  expect(playgroundDrafts(store)).toMatchObject([draft("replaced", 9), draft("current", 5)]);
  expect(lastDraft(playgroundDrafts(store)).text).toBe("current");
});

test("deletions are undone one at a time, and never over what another tab has saved", () => {
  const store = memoryStorage().tab();
  store.write("draft", "play/a", draft("one", 1));
  store.write("draft", "play/b", draft("two", 2));
  const bin = new DraftBin(store);
  for (const one of playgroundDrafts(store)) bin.delete(one);
  bin.restoreLast();
  expect(textsIn(store)).toEqual(["one"]);
  store.write("draft", "play/b", draft("newer", 3));
  bin.restoreLast();
  expect([textsIn(store), bin.hasDrafts]).toEqual([["newer", "two", "one"], false]);
});

describe("an import says what became of the records", () => {
  const file = (records) => JSON.stringify({ format: "chainlens-backup", version: 1, ...records });
  const work = file({
    draft: { "play/a": draft("one"), home: draft("two") },
    progress: { "first-chain": { solvedAt: 1 } },
  });

  test("what is here already is not counted", () => {
    const store = memoryStorage().tab();
    store.write("draft", "home", draft("mine"));
    expect(importBackup(store, work)).toMatch(/^Imported 2 drafts and 1 solved exercise. Where you had/);
    expect(importBackup(store, work)).toBe(
      "Nothing was imported. Skipped 2 drafts and 1 solved exercise that you already had.",
    );
  });

  test.each([
    [0, /^Nothing was imported. 2 drafts and 1 solved exercise could not be stored, .* is full/],
    [1, /^Imported 1 draft. 1 draft and 1 solved exercise could not be stored/],
  ])("with room for %i, what is not stored is not counted", (room, report) => {
    const store = memoryStorage({}, room).tab();
    expect(importBackup(store, work)).toMatch(report);
    expect(importBackup(store, work)).toMatch(/^Nothing was imported.*could not be stored/);
  });

  test("settings are named when there is nothing else", () => {
    const store = memoryStorage().tab();
    const settings = file({ setting: { theme: { value: "dark" } } });
    expect([1, 2].map(() => importBackup(store, settings))).toEqual([
      "Imported 1 setting.",
      "Nothing was imported.",
    ]);
  });
});

test("an import keeps both versions of a draft, and counts what it skipped", () => {
  const store = memoryStorage().tab();
  store.write("draft", "home", draft("here"));
  const file = {
    format: "chainlens-backup",
    version: 1,
    draft: { home: draft("there"), broken: { text: 1 } },
  };
  expect(importBackup(store, JSON.stringify(file))).toContain("Skipped 1 damaged record");
  expect([store.read("draft", "home").text, textsIn(store)]).toEqual(["here", ["there"]]);
});

test.each([
  ['{"format":"chainlens-backup","ver', "cut short"],
  ['{"name":"other"}', "not a Chainlens export"],
  ['{"format":"chainlens-backup","version":2}', "newer version"],
])("importing %s names the cause", (text, cause) => {
  expect(() => importBackup(memoryStorage().tab(), text)).toThrow(cause);
});

describe("a draft's language and options", () => {
  const languagesIn = (store) =>
    playgroundDrafts(store)
      .map(({ language = "ts" }) => language)
      .sort();

  test("open as released, from storage and from an exported file", () => {
    const stored = memoryStorage(FROZEN_WITH_SETTINGS).tab();
    expect(playgroundDrafts(stored)).toMatchObject([
      { language: "js", options: { strict: false, checkJs: true } },
    ]);
    const imported = memoryStorage().tab();
    importBackup(imported, JSON.stringify(BACKUP_WITH_SETTINGS));
    expect(playgroundDrafts(imported)).toEqual(playgroundDrafts(stored));
    expect(JSON.parse(exportBackup(stored))).toEqual(BACKUP_WITH_SETTINGS);
  });

  test("are not written when they are the default", () => {
    const { data, tab } = memoryStorage();
    new DraftHandle(tab(), "play/a", "T").save("a", { language: "ts", options: {}, ignored: ["lib"] });
    expect(Object.keys(JSON.parse(data.get("chainlens:draft:play/a")))).toEqual([
      "version",
      "title",
      "text",
      "savedAt",
    ]);
  });

  test("are dropped when they are bad, and the text is kept", () => {
    const raw = JSON.stringify({ version: 1, ...draft("kept"), language: 7, options: null });
    expect(memoryStorage({ "chainlens:draft:play/a": raw }).tab().read("draft", "play/a")).toEqual(
      draft("kept"),
    );
  });

  test.each([
    ["shelving", (store, other) => shelve(store, other)],
    [
      "an import",
      (store, other) =>
        importBackup(store, JSON.stringify({ ...BACKUP_WITH_SETTINGS, draft: { "play/a": other } })),
    ],
    [
      "another tab",
      (store, other) => {
        const handle = new DraftHandle(store, "play/a", "T");
        store.write("draft", "play/a", other);
        handle.save("same");
      },
    ],
  ])("survive %s when nothing else differs", (_, meet) => {
    const store = memoryStorage().tab();
    store.write("draft", "play/a", draft("same"));
    meet(store, { ...draft("same"), language: "js" });
    expect(languagesIn(store)).toEqual(["js", "ts"]);
  });
});
