import { checksFor } from "@/lib/compiler/pitfalls/testing/rule-checks";

const streams = checksFor(
  "nested-wrapper",
  'import { forkJoin, map, mergeAll, mergeMap, of, take, toArray } from "rxjs"; const save = (id: number) => of({ id });',
);

streams.cases({
  "streams that nothing opens": `
    of(1).pipe(map(save)).subscribe(); // warns
    of(1).pipe(map((id) => save(id)), take(1)).subscribe((saved) => console.log(saved)); // warns
    const saving = of(1).pipe(map(save)); // warns
    saving.subscribe({ next: console.log, error: (error) => String(error) });`,
  "streams that are opened, or may be": `
    of(1).pipe(map(save), mergeAll()).subscribe();
    of(1).pipe(map(save), take(1)).pipe(mergeMap((inner) => inner)).subscribe();
    of(1).pipe(map(save), toArray(), mergeMap((all) => forkJoin(all))).subscribe();
    of(1).pipe(map(save)).subscribe((inner) => inner.subscribe());
    const open = (inner: ReturnType<typeof save>) => inner.subscribe();
    of(1).pipe(map(save)).subscribe(open);
    export const saving = of(1).pipe(map(save));
    const make = () => of(1).pipe(map(save));`,
});

const results = checksFor(
  "nested-wrapper",
  'import { err, ok, okAsync, type Result } from "neverthrow"; const half = (n: number): Result<number, string> => (n % 2 ? err("odd") : ok(n / 2));',
);

results.cases({
  "results that nothing opens": `
    half(2).map(half).match(() => console.log("fine"), (error) => console.log(error.length)); // warns
    const twice = half(2).map((n) => half(n)); // warns
    if (twice.isOk()) console.log(twice.value);`,
  "results that are opened, or may be": `
    console.log(half(2).map(half).andThen((inner) => inner));
    const twice = half(2).map(half);
    if (twice.isOk() && twice.value.isErr()) console.log("odd");
    const again = () => half(2).map(half);
    console.log([2].map(half));`,
});

results.fixes({ "a result": ["console.log(half(2).map(half).isOk());", ".andThen(half)", "false"] });
results.offersNoFix({
  "an async result in a plain one": "console.log(half(2).map((n) => okAsync(n)).isOk());",
});
