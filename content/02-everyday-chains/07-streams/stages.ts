import { filter, map, Observable } from "rxjs";

const scans = new Observable<string>((subscriber) => {
  setTimeout(() => subscriber.next("tea"), 10);
  setTimeout(() => subscriber.next(""), 20);
  setTimeout(() => subscriber.next("jam"), 30);
  setTimeout(() => subscriber.complete(), 40);
});

scans
  .pipe(
    filter((product) => product !== ""),
    map((product) => product.toUpperCase()),
  )
  .subscribe((label) => console.log(label));
