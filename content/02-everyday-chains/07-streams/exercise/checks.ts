import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { concat, concatMap, lastValueFrom, map, type Observable, of, Subject, tap, throwError, timer } from "rxjs";
import { track } from "./solution";

/** A code that starts with X fails. Any other takes as many days as its digit says. */
const load = (code: string) => (code.startsWith("X") ? throwError(() => new Error("Not found")) : of(Number(code[1])));

/** Everything that a subscriber receives, with the ending last. */
const eventsOf = (lines: Observable<string>) =>
  new Promise<string[]>((resolve) => {
    const events: string[] = [];
    const limit = setTimeout(() => resolve([...events, "(no ending)"]), 1000);
    const end = (event: string) => {
      clearTimeout(limit);
      resolve([...events, event]);
    };
    lines.subscribe({
      next: (line) => events.push(line),
      error: (error: Error) => end(`(error: ${error.message})`),
      complete: () => end("(complete)"),
    });
  });

types("track returns a stream of strings", () => {
  expectType<Observable<string>>(track(of("A1"), () => of(3)));
  mustNotCompile(() => track(of(1), () => of(3)));
});

behaviour("Each code gives one line, and then the stream completes", async () => {
  expect(await eventsOf(track(of("A3", "B0", "B0"), load)), "the events for A3, B0 and B0").toEqual(["A3: 3 days", "B0: 0 days", "B0: 0 days", "(complete)"]);
  expect(await eventsOf(track(of(), load)), "the events for no codes").toEqual(["(complete)"]);
});

behaviour("A failed request gives a line, and later codes still work", async () => {
  const events = await eventsOf(track(of("X1", "A3", "X2", "B5"), load));
  expect(events, "the events when X1 and X2 fail").toEqual(["X1: unknown", "A3: 3 days", "X2: unknown", "B5: 5 days", "(complete)"]);
});

behaviour("A line is emitted without waiting for later codes", async () => {
  const codes = new Subject<string>();
  const lines: string[] = [];
  track(codes, load).subscribe((line) => lines.push(line));
  codes.next("X1");
  codes.next("A3");
  await lastValueFrom(timer(20));
  expect(lines, "the lines so far, when X1 has failed and codes is still open").toEqual(["X1: unknown", "A3: 3 days"]);
});

behaviour("Requests run one at a time, and only after subscribe", async () => {
  const log: string[] = [];
  const slowLoad = (code: string) => {
    log.push(`${code} starts`);
    return timer(code === "A1" ? 20 : 1).pipe(map(() => 2), tap(() => log.push(`${code} ends`)));
  };
  const lines = track(of("A1", "B2"), slowLoad);
  expect(log, "the requests before subscribe").toEqual([]);
  await eventsOf(lines);
  expect(log, "the order of the requests").toEqual(["A1 starts", "A1 ends", "B2 starts", "B2 ends"]);
});

behaviour("An error from codes reaches the subscriber", async () => {
  const codes = concat(of("A3"), timer(20).pipe(concatMap(() => throwError(() => new Error("Offline")))));
  expect(await eventsOf(track(codes, load)), "the events when codes fails after A3").toEqual(["A3: 3 days", "(error: Offline)"]);
});
