import { map, of } from "rxjs";

let calls = 0;

const labels = of("tea", "jam", "rice")
  .pipe(
    map((product) => {
      calls++;
      return product.toUpperCase();
    }),
  );

const before = calls;

const display: string[] = [];
const receipt: string[] = [];
labels.subscribe((label) => display.push(label));
labels.subscribe((label) => receipt.push(label));

console.log(`before: ${before}, after: ${calls}`);
