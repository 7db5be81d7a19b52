import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { type Observable, of, Subject } from "rxjs";
import { search } from "./solution";

/** A search box whose requests are answered by hand, so no check waits for a timer. */
function openBox() {
  const queries = new Subject<string>();
  const requests = new Map<string, Subject<string[]>>();
  const sent: string[] = [];
  const shown: (string[] | string)[] = [];
  const find = (query: string) => {
    const request = new Subject<string[]>();
    requests.set(query, request);
    sent.push(query);
    return request;
  };
  search(queries, find).subscribe({
    next: (titles) => shown.push(titles),
    error: (error: Error) => shown.push(`(error: ${error.message})`),
  });
  return {
    sent,
    shown,
    type: (query: string) => queries.next(query),
    answer: (query: string, titles: string[]) => {
      requests.get(query)?.next(titles);
      requests.get(query)?.complete();
    },
    fail: (query: string) => requests.get(query)?.error(new Error("Offline")),
    isWaitingFor: (query: string) => requests.get(query)?.observed ?? false,
  };
}

types("search returns a stream of lists", () => {
  expectType<Observable<string[]>>(search(of("d"), () => of(["Dune"])));
  mustNotCompile(() => search(of(1), () => of(["Dune"])));
});

behaviour("Each query sends one request, and its answer is emitted", () => {
  const box = openBox();
  box.type("d");
  box.answer("d", ["Dracula", "Dune"]);
  box.type("e");
  box.answer("e", ["Emma"]);
  expect(box.sent, "the requests for d and e").toEqual(["d", "e"]);
  expect(box.shown, "the lists for d and e").toEqual([["Dracula", "Dune"], ["Emma"]]);
});

behaviour("A new query replaces the request before it", () => {
  const box = openBox();
  box.type("d");
  box.type("du");
  expect(box.sent, "the requests for d and du, before any answer").toEqual(["d", "du"]);
  expect(box.isWaitingFor("d"), "whether the request for d still has a subscriber after du").toBe(false);
  box.answer("du", ["Dune"]);
  box.answer("d", ["Dracula", "Dune"]);
  expect(box.shown, "the lists when d is answered after du").toEqual([["Dune"]]);
});

behaviour("The empty query emits an empty list and sends no request", () => {
  const box = openBox();
  box.type("");
  expect(box.sent, "the requests for the empty query").toEqual([]);
  expect(box.shown, "the lists for the empty query").toEqual([[]]);
});

behaviour("The empty query cancels the request before it", () => {
  const box = openBox();
  box.type("d");
  box.type("");
  expect(box.isWaitingFor("d"), "whether the request for d still has a subscriber after the box is cleared").toBe(false);
  box.answer("d", ["Dracula", "Dune"]);
  expect(box.shown, "the lists when d is answered after the box is cleared").toEqual([[]]);
});

behaviour("A failed request emits an empty list, and later queries still work", () => {
  const box = openBox();
  box.type("d");
  box.fail("d");
  box.type("e");
  box.answer("e", ["Emma"]);
  expect(box.shown, "the lists when d fails and e is answered").toEqual([[], ["Emma"]]);
});
