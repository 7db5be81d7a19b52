import { catchError, concatMap, of, throwError } from "rxjs";

function lookUp(product: string) {
  return product === "jam"
    ? throwError(() => new Error("No price"))
    : of(`${product} 2.50`);
}

of("tea", "jam", "rice")
  .pipe(
    concatMap((product) =>
      lookUp(product).pipe(
        catchError(() => of("no price")),
      ),
    ),
  )
  .subscribe((line) => console.log(line));
