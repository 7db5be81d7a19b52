import { of, Subject, switchMap } from "rxjs";

const clicks = new Subject<string>();
const leeds = new Subject<string>();

clicks
  .pipe(
    switchMap((town) => (town === "" ? of("closed") : leeds)),
  )
  .subscribe((panel) => console.log(panel));

clicks.next("Leeds");
clicks.next("");
leeds.next("Leeds: rain");
