import { createStore } from "zustand/vanilla";
import type { Engine } from "@/lib/page/engine/engine";
import { Analyser } from "./analyser";
import { Cursor } from "./cursor";
import { Examiner } from "./examiner";
import { Fixes } from "./fixes";
import { Formatter } from "./formatter";
import { Notices } from "./notices";
import { Packages } from "./packages";
import { Panes } from "./panes";
import { Runner } from "./runner";
import { type Doc, openedState, type ReadonlyStore, type View, type WorkbenchState } from "./state";
import { Supplier } from "./supplier";
import { TextBuffer } from "./text-buffer";

/** One workbench: a store, and the parts whose actions write to it. It knows nothing of React or Monaco. */
export interface Session {
  store: ReadonlyStore;
  notices: Notices;
  analyser: Analyser;
  panes: Panes;
  cursor: Cursor;
  runner: Runner;
  examiner: Examiner;
  buffer: TextBuffer;
  fixes: Fixes;
  supplier: Supplier;
  packages: Packages;
  formatter: Formatter;
  /** Cancels all work in progress. */
  halt(): void;
}

export function createSession(doc: Doc, view: View, engine: Engine): Session {
  const store = createStore<WorkbenchState>(() => ({
    ...openedState(doc, doc.original),
    settings: doc.settings,
    cursor: doc.cursor,
    openings: 0,
    editor: "unwanted",
    isAnalysing: false,
    isRunning: false,
    isJudging: false,
    checks: 0,
    runs: 0,
    focusRequests: 0,
    notices: [],
    dismissedOffers: [],
    view,
    output: "console",
    announcement: "",
  }));

  const notices = new Notices(store);
  const analyser = new Analyser(store, engine, notices, (language) => buffer.adoptLanguage(language));
  const panes = new Panes(store, analyser);
  const cursor = new Cursor(store, analyser, panes);
  const runner = new Runner(store, engine, notices, analyser, panes);
  const examiner = new Examiner(store, engine, notices, panes);
  const buffer: TextBuffer = new TextBuffer(store, notices, analyser, runner, cancelWork);
  const packages = new Packages(store, engine, notices, analyser, runner);
  const fixes = new Fixes(store, buffer, packages);
  const supplier = new Supplier(store, engine, notices, analyser, buffer, runner);
  const formatter = new Formatter(store, engine, notices, buffer);

  function cancelWork(): void {
    runner.cancel();
    examiner.cancel();
    supplier.cancel();
    formatter.cancel();
  }

  const { getState, getInitialState, subscribe } = store;
  return {
    store: { getState, getInitialState, subscribe },
    notices,
    analyser,
    panes,
    cursor,
    runner,
    examiner,
    buffer,
    fixes,
    supplier,
    packages,
    formatter,
    halt() {
      analyser.cancel();
      packages.cancel();
      cancelWork();
    },
  };
}
