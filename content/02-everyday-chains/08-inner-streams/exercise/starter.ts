import {
  catchError, filter, mergeMap, type Observable, of, Subject,
  switchMap,
} from "rxjs";

function search(
  queries: Observable<string>,
  find: (query: string) => Observable<string[]>,
): Observable<string[]> {
  return queries.pipe(
    filter((query) => query !== ""),
    mergeMap((query) => find(query)),
  );
}

const box = new Subject<string>();
const slowAnswer = new Subject<string[]>();
const findTitles = (query: string) =>
  query === "d" ? slowAnswer : of(["Dune"]);

search(box, findTitles)
  .subscribe((titles) => console.log(titles));

box.next("d");
box.next("du");
slowAnswer.next(["Dracula", "Dune"]);
