import { forkJoin, map, of, Subject, take } from "rxjs";

const units = new Subject<string>();
let panel = "loading";

const firstUnit = units.pipe(take(1));

forkJoin([of(18), firstUnit])
  .pipe(
    map(([degrees, unit]) => `${degrees} ${unit}`),
  )
  .subscribe((text) => (panel = text));

units.next("°C");

console.log(panel);
