import {
  catchError, filter, type Observable, of, switchMap,
} from "rxjs";

function search(
  queries: Observable<string>,
  find: (query: string) => Observable<string[]>,
): Observable<string[]> {
  return queries.pipe(
    filter((query) => query !== ""),
    switchMap((query) => find(query).pipe(catchError(() => of([])))),
  );
}
