import {
  concatMap, exhaustMap, map, mergeMap, Observable, switchMap,
  timer,
} from "rxjs";

function clicks() {
  return new Observable<string>((subscriber) => {
    subscriber.next("Leeds");
    subscriber.next("York");
    setTimeout(() => {
      subscriber.next("Hull");
      subscriber.complete();
    }, 1200);
  });
}

function forecast(town: string) {
  const wait = town === "Leeds" ? 600 : 100;
  return timer(wait).pipe(map(() => town));
}

clicks().pipe(mergeMap(forecast)).subscribe();
clicks().pipe(concatMap(forecast)).subscribe();
clicks().pipe(switchMap(forecast)).subscribe();
clicks().pipe(exhaustMap(forecast)).subscribe();
