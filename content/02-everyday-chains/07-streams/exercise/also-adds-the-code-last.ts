import { catchError, concatMap, map, type Observable } from "rxjs";

const track = (codes: Observable<string>, load: (code: string) => Observable<number>): Observable<string> =>
  codes.pipe(
    concatMap((code) =>
      load(code).pipe(
        map((days) => `${days} days`),
        catchError(() => ["unknown"]),
        map((status) => `${code}: ${status}`),
      ),
    ),
  );
