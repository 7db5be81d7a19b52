import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { store } from "@/lib/page/storage/browser-store";
import { shelvedFrom } from "@/lib/page/storage/drafts";
import { sharedOf } from "@/lib/page/workbench/state";
import { LocalFile } from "./local-file";

const never = () => new Promise(() => {});
const loaded = (text, options = {}, path = "/p/a.ts") => ({
  type: "loaded",
  opened: { path, name: "a.ts", text, language: "ts" },
  options,
  versions: {},
});

/** Without `localStorage` the records are kept in memory, which these tabs share. */
function openTab(first) {
  let source;
  vi.stubGlobal("EventSource", function () {
    return (source = {});
  });
  const file = new LocalFile({ ask: never, compile: never, run: never });
  file.follow();
  const send = (event) => source.onmessage({ data: JSON.stringify(event) });
  send(first);
  const {
    buffer,
    store: { getState: state },
  } = file.session;
  return {
    buffer,
    state,
    send,
    stop: source.onerror,
    said: () => state().notices.map(({ message }) => message),
  };
}

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal("document", {});
  for (const id of store.ids("draft")) store.remove("draft", id);
});
afterEach(() => void vi.useRealTimers().unstubAllGlobals());

test("a fault and a stopped command are reported for as long as they are true", () => {
  const { buffer, send, stop, said } = openTab(loaded("one"));
  send({ type: "fault", message: "The config is broken" });
  buffer.edit("two");
  expect(said()).toEqual(["The config is broken"]);
  send(loaded("one"));
  expect(said()).toEqual([]);
  stop();
  buffer.edit("three");
  expect(said()).toEqual([expect.stringContaining("has stopped")]);
});

test("an idle tab follows a save, and leaves another tab's edits in place", () => {
  const [idle, busy] = [openTab(loaded("one")), openTab(loaded("one"))];
  busy.buffer.edit("mine");
  for (const text of ["two", "two", "three"]) idle.send(loaded(text));
  expect(idle.state().text).toBe("three");
  expect(openTab(loaded("three")).state().text).toBe("mine");
});

test("edits that reach the file are no longer a draft", () => {
  const { buffer, send } = openTab(loaded("one"));
  buffer.edit("mine");
  send(loaded("mine"));
  expect(openTab(loaded("later")).state().text).toBe("later");
});

test("what Reset or another tab replaces is listed for that file alone", () => {
  const [first, second] = [openTab(loaded("one")), openTab(loaded("one"))];
  first.buffer.edit("first");
  second.buffer.edit("second");
  vi.advanceTimersByTime(1);
  second.buffer.reset();
  const shelved = (tab) => shelvedFrom(store, tab.state().doc.id).map(({ text }) => text);
  expect(shelved(second)).toEqual(["second", "first"]);
  expect(shelved(openTab(loaded("one", {}, "/q/a.ts")))).toEqual([]);
});

test("a link carries the project's current options", () => {
  const { buffer, send, state } = openTab(loaded("one", { strict: false }));
  buffer.edit("mine");
  const options = { noUnusedLocals: true };
  send(loaded("one", options));
  expect(sharedOf(state()).options).toEqual(options);
  expect(sharedOf(openTab(loaded("one", options)).state()).options).toEqual(options);
});
