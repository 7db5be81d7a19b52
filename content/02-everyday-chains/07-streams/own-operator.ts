import { filter, map, type Observable, of } from "rxjs";

function skipEmpty(source: Observable<string>) {
  return source.pipe(filter((text) => text !== ""));
}

of("tea", "", "jam")
  .pipe(
    skipEmpty,
    map((product) => product.toUpperCase()),
  )
  .subscribe((label) => console.log(label));
