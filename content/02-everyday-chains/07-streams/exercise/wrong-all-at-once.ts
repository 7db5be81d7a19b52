import { catchError, mergeMap, map, type Observable, of } from "rxjs";

function track(
  codes: Observable<string>,
  load: (code: string) => Observable<number>,
): Observable<string> {
  return codes.pipe(
    mergeMap((code) =>
      load(code).pipe(
        map((days) => `${code}: ${days} days`),
        catchError(() => of(`${code}: unknown`)),
      ),
    ),
  );
}
