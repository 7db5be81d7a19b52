// @pitfalls: nested-wrapper
import { map, Observable, of } from "rxjs";

let requests = 0;
let received = 0;

function forecast(town: string) {
  return new Observable<string>((subscriber) => {
    requests++;
    subscriber.next(`${town}: rain`);
    subscriber.complete();
  });
}

of("Leeds", "York")
  .pipe(
    map((town) => forecast(town)),
  )
  .subscribe(() => received++);

console.log(`received: ${received}, requests: ${requests}`);
