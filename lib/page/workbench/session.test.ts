import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { emptyAnalysis } from "@/lib/model/analysis";
import { emptyRun } from "@/lib/model/run-result";
import { CompilerRestarted } from "@/lib/page/engine/engine";
import { optionSwitches } from "./option-switches";
import { chainsOf } from "./selection";
import { createSession } from "./session";
import { checkStateOf, isEdited } from "./state";

const PROGRAM = { program: { modules: [], libraries: [] } };
const PREPARED = { typeResults: [], behaviourNames: ["adds"], compiled: PROGRAM };
const printed = (text, status = "finished") => ({ ...emptyRun(status), entries: [{ level: "log", text }] });
const settle = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

/** A session whose engine answers only when the test says so. */
function setUp(doc = {}) {
  const requests = [];
  const request = (kind) => (subject, options) =>
    new Promise((resolve, reject) => {
      const andSettle = (end) => (value) => (end(value), settle());
      requests.push({ kind, subject, options, answer: andSettle(resolve), fail: andSettle(reject) });
    });
  const compiler = new Proxy({}, { get: (_, kind) => request(kind) });
  const engine = {
    ask: (_, question) => question(compiler),
    compile: request("compile"),
    run: request("run"),
    format: request("format"),
  };
  const session = createSession(
    { id: "a", title: "", original: "one", isScratch: true, ...doc },
    "code",
    engine,
  );
  const all = (kind) => requests.filter((made) => made.kind === kind);
  return { session, all, last: (kind) => all(kind).at(-1), state: session.store.getState };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test("the store cannot be written from outside", () => {
  expect(setUp().session.store).not.toHaveProperty("setState");
});

describe("analysis", () => {
  test("a stale answer is dropped, and only the newest text is asked about next", async () => {
    const { session, all, last, state } = setUp();
    session.analyser.analyse();
    await settle();
    session.buffer.edit("two");
    session.buffer.edit("three");
    await last("analyse").answer(emptyAnalysis("about one"));
    expect(state()).toMatchObject({ analysis: undefined, isAnalysing: true });

    await last("analyse").answer(emptyAnalysis("about three"));
    expect(all("analyse").map(({ subject }) => subject)).toEqual(["one", "three"]);
    expect(state()).toMatchObject({ analysis: { text: "three" }, isAnalysing: false });
  });

  test("a project's file shows the chain at the cursor before its first check ends", async () => {
    const { session, last, state } = setUp({ isFile: true, cursor: 2 });
    session.analyser.analyse();
    await settle();
    await last("previewChains").answer({ chains: [{ id: 4 }] });
    expect([chainsOf(state()), checkStateOf(state())]).toEqual([[{ id: 4 }], "waiting"]);
    await last("analyse").answer(emptyAnalysis());
    expect(chainsOf(state())).toEqual([]);
  });

  test("an answer after a cancel writes nothing", async () => {
    const { session, last, state } = setUp();
    session.analyser.analyse();
    await settle();
    session.halt();
    await last("analyse").answer(emptyAnalysis());
    expect(state()).toMatchObject({ analysis: undefined, isAnalysing: false, checks: 0 });
  });

  test("a restart is reported, and the text is tried once more and no more", async () => {
    const { session, all, last, state } = setUp();
    session.analyser.analyse();
    await settle();
    await last("analyse").fail(new CompilerRestarted("restarted"));
    await last("analyse").fail(new CompilerRestarted("restarted"));
    expect(all("analyse")).toHaveLength(2);
    expect(state()).toMatchObject({ notices: [{ message: "restarted" }], isAnalysing: false, checks: 1 });
  });
});

describe("runs", () => {
  async function startRun(bench) {
    bench.session.runner.run();
    await bench.last("compile").answer(PROGRAM);
    return bench.last("run");
  }

  test("a second run ends the first, whose late output is not shown", async () => {
    const bench = setUp();
    const [first, second] = [await startRun(bench), await startRun(bench)];
    expect([first, second].map(({ options }) => options.signal.aborted)).toEqual([true, false]);
    await second.answer(printed("second"));
    first.options.onProgress(printed("first", "running"));
    await first.answer(printed("first"));
    expect(bench.state()).toMatchObject({ run: { result: printed("second") }, runs: 1, isRunning: false });
  });

  test("Stop keeps what was printed", async () => {
    const bench = setUp();
    const run = await startRun(bench);
    bench.session.runner.stop();
    expect(run.options.signal.aborted).toBe(true);
    await run.answer(printed("so far", "stopped"));
    expect(bench.state()).toMatchObject({ run: { result: printed("so far", "stopped") }, isRunning: false });
  });

  test("an edit cancels the run, and several edits make one new run", async () => {
    const bench = setUp();
    const run = await startRun(bench);
    bench.session.buffer.edit("two");
    bench.session.buffer.edit("three");
    await run.answer(printed("old", "stopped"));
    expect(bench.state().run).toBeUndefined();
    // The compiler is busy until it has answered about the first text.
    await bench.last("analyse").answer(emptyAnalysis());
    await settle(5_000);
    expect(bench.all("compile").map(({ subject }) => subject)).toEqual(["one", "three"]);
  });

  test("a restart of the compiler ends the run with a notice", async () => {
    const { session, last, state } = setUp();
    session.runner.run();
    await last("compile").fail(new CompilerRestarted("restarted"));
    expect(state()).toMatchObject({ notices: [{ message: "restarted" }], isRunning: false, runs: 1 });
  });
});

describe("checking an answer", () => {
  const exercise = { slug: "sums", checks: "" };
  const judged = (failure) => ({ ...emptyRun("finished"), checks: { 0: { failure } } });

  test("an edit cancels the check, and its verdict is dropped", async () => {
    const { session, last, state } = setUp({ exercise });
    session.examiner.checkAnswer();
    await last("prepareChecks").answer(PREPARED);
    session.buffer.edit("two");
    await last("run").answer(judged());
    expect(state()).toMatchObject({ verdict: undefined, isJudging: false });
  });

  test("of two checks only the later one gives a verdict", async () => {
    const { session, all, state } = setUp({ exercise });
    for (const index of [0, 1]) {
      session.examiner.checkAnswer();
      await all("prepareChecks")[index].answer(PREPARED);
    }
    await all("run")[0].answer(judged());
    expect(state()).toMatchObject({ verdict: undefined, isJudging: true });
    await all("run")[1].answer(judged("wrong"));
    expect(state()).toMatchObject({ verdict: { result: { passed: false } }, isJudging: false });
  });

  test("a restart of the compiler ends the check with a notice", async () => {
    const { session, last, state } = setUp({ exercise });
    session.examiner.checkAnswer();
    await last("prepareChecks").fail(new CompilerRestarted("restarted"));
    expect(state()).toMatchObject({ notices: [{ message: "restarted" }], isJudging: false });
  });
});

describe("settings", () => {
  async function analysed(doc, answer = {}) {
    const bench = setUp({ settings: {}, ...doc });
    bench.session.analyser.analyse();
    await settle();
    await bench.last("analyse").answer({ ...emptyAnalysis(), ...answer });
    return bench;
  }

  test("a change drops the run, and is analysed and run", async () => {
    const { session, last, state } = await analysed();
    expect(last("analyse").subject).toEqual({ text: "one" });
    session.runner.run();
    await last("compile").answer(PROGRAM);
    await last("run").answer(printed("old"));
    session.buffer.setLanguage("js");
    expect(state()).toMatchObject({ run: undefined, isAnalysing: true });
    await settle(1_000);
    await last("analyse").answer(emptyAnalysis());
    for (const kind of ["analyse", "compile"])
      expect(last(kind).subject).toEqual({ text: "one", language: "js" });
    expect(state().checks).toBe(2);
  });

  test("a lesson has none", () => {
    const { session, state } = setUp();
    session.buffer.setLanguage("js");
    session.buffer.setOption("strict", false);
    expect(state()).toMatchObject({ settings: undefined, isAnalysing: false });
  });

  test("a recognised language is adopted, and is neither an edit nor a cause to analyse or run", async () => {
    const { all, state } = await analysed({}, { language: "tsx" });
    await settle(5_000);
    expect([state().settings, isEdited(state())]).toEqual([{ language: "tsx" }, false]);
    expect([all("analyse").length, all("compile").length]).toEqual([1, 0]);
  });

  test("a choice of language that is overruled is explained", async () => {
    const { session, last, state } = await analysed({}, { language: "tsx" });
    session.buffer.setLanguage("ts");
    await settle();
    await last("analyse").answer({ ...emptyAnalysis(), language: "tsx" });
    expect(state().notices).toMatchObject([{ message: expect.stringContaining("only as TSX") }]);
  });

  test("Reset goes back to the opened ones, and can be undone", () => {
    const { session, state } = setUp({ settings: { language: "js" } });
    session.buffer.setOption("checkJs", true);
    session.buffer.reset();
    expect(state().settings).toEqual({ language: "js" });
    state().notices[0].action.perform();
    expect(state().settings).toEqual({ language: "js", options: { checkJs: true } });
  });

  test("the switches follow strict and the code, and keep what the link set", () => {
    const original = "// @noUnusedLocals: true";
    const { session, state } = setUp({ original, settings: { options: { noImplicitReturns: true } } });
    session.buffer.setOption("noImplicitReturns", false);
    session.buffer.setOption("strict", false);
    expect(state().settings.options).toEqual({ strict: false });
    expect(optionSwitches(state())).toEqual(
      expect.arrayContaining([
        { name: "noImplicitAny", isOn: false, isSetByCode: false },
        { name: "noImplicitReturns", isOn: false, isSetByCode: false },
        { name: "noUnusedLocals", isOn: true, isSetByCode: true },
      ]),
    );
  });

  test("an offer's edits apply once, to the text that they were made for", async () => {
    const offer = {
      message: "",
      label: "Add import",
      edits: [{ start: 0, end: 0, text: "import;" }],
      places: [],
    };
    const { session, state } = await analysed({}, { offers: [offer] });
    session.cursor.moveTo(1);
    session.fixes.acceptOffer(offer);
    session.fixes.acceptOffer(offer);
    expect(state()).toMatchObject({ text: "import;one", cursor: 8 });
  });
});

describe("formatting", () => {
  test("never overwrites what was typed meanwhile", async () => {
    const { session, last, state } = setUp();
    void session.formatter.formatAndSave();
    session.buffer.edit("two");
    await last("format").answer({ text: "one;" });
    expect(state()).toMatchObject({ text: "two", notices: [] });
  });

  test("does not claim a save where nothing is saved", async () => {
    const { session, last, state } = setUp();
    void session.formatter.formatAndSave();
    await last("format").answer({ text: "one;" });
    expect(state()).toMatchObject({
      text: "one;",
      notices: [{ message: expect.stringContaining("Nothing is saved") }],
    });
  });

  test("can be tried again after a failed download", async () => {
    const { session, last, state } = setUp();
    void session.formatter.format();
    await last("format").fail(new Error("offline"));
    state().notices[0].action.perform();
    await last("format").answer({ text: "one;" });
    expect(state()).toMatchObject({ text: "one;", notices: [] });
  });
});
