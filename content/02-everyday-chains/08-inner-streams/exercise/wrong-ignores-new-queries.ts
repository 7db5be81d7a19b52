import {
  catchError, exhaustMap, type Observable, of,
} from "rxjs";

function search(
  queries: Observable<string>,
  find: (query: string) => Observable<string[]>,
): Observable<string[]> {
  return queries.pipe(
    exhaustMap((query) =>
      query === ""
        ? of([])
        : find(query).pipe(catchError(() => of([]))),
    ),
  );
}
