import {
  catchError, type Observable, of, map, switchAll,
} from "rxjs";

function search(
  queries: Observable<string>,
  find: (query: string) => Observable<string[]>,
): Observable<string[]> {
  return queries.pipe(
    map((query): Observable<string[]> => (query ? find(query) : of([]))),
    map((request) => request.pipe(catchError(() => of([])))),
    switchAll(),
  );
}
