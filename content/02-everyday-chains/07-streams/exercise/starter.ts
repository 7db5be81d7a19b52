import {
  catchError, concatMap, map, type Observable, of, throwError,
} from "rxjs";

function track(
  codes: Observable<string>,
  load: (code: string) => Observable<number>,
): Observable<string> {
  return codes.pipe(
    concatMap((code) =>
      load(code).pipe(
        map((days) => `${code}: ${days} days`),
      ),
    ),
    catchError(() => of("unknown")),
  );
}

function loadDays(code: string): Observable<number> {
  return code === "B2"
    ? throwError(() => new Error("Not found"))
    : of(3);
}

track(of("A1", "B2", "C3"), loadDays)
  .subscribe((line) => console.log(line));
