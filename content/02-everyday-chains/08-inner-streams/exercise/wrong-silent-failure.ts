import {
  catchError, EMPTY, type Observable, of, switchMap,
} from "rxjs";

function search(
  queries: Observable<string>,
  find: (query: string) => Observable<string[]>,
): Observable<string[]> {
  return queries.pipe(
    switchMap((query) =>
      query === ""
        ? of([])
        : find(query).pipe(catchError(() => EMPTY)),
    ),
  );
}
