import { concatMap, firstValueFrom, type Observable } from "rxjs";

const track = (codes: Observable<string>, load: (code: string) => Observable<number>): Observable<string> =>
  codes.pipe(
    concatMap((code) =>
      firstValueFrom(load(code))
        .then((days) => `${code}: ${days} days`)
        .catch(() => `${code}: unknown`),
    ),
  );
