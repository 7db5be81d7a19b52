import { forkJoin, map, of, Subject } from "rxjs";

const units = new Subject<string>();
let panel = "loading";

forkJoin([of(18), units])
  .pipe(
    map(([degrees, unit]) => `${degrees} ${unit}`),
  )
  .subscribe((text) => (panel = text));

units.next("°C");

console.log(panel);
