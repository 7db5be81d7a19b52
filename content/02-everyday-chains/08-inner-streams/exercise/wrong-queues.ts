import {
  catchError, concatMap, type Observable, of,
} from "rxjs";

function search(
  queries: Observable<string>,
  find: (query: string) => Observable<string[]>,
): Observable<string[]> {
  return queries.pipe(
    concatMap((query) =>
      query === ""
        ? of([])
        : find(query).pipe(catchError(() => of([]))),
    ),
  );
}
