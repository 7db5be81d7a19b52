import { catchError, concatMap, map, type Observable, of } from "rxjs";

function track(
  codes: Observable<string>,
  load: (code: string) => Observable<number>,
): Observable<string> {
  return codes.pipe(
    concatMap((code) =>
      load(code).pipe(
        catchError(() => of(0)),
        map((days) => (days ? `${code}: ${days} days` : `${code}: unknown`)),
      ),
    ),
  );
}
