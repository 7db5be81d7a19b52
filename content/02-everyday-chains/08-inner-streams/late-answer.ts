import { mergeMap, Subject } from "rxjs";

const clicks = new Subject<string>();
const leeds = new Subject<string>();
const york = new Subject<string>();
let panel = "empty";

clicks
  .pipe(
    mergeMap((town) => (town === "Leeds" ? leeds : york)),
  )
  .subscribe((answer) => (panel = answer));

clicks.next("Leeds");
clicks.next("York");
york.next("York: sun");
leeds.next("Leeds: rain");

console.log(panel);
