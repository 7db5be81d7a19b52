type Kind<F> = F extends (...args: infer A) => infer R
  ? R extends void ? "returns nothing" : R
  : "not a function";

type AddItem = Kind<(label: string) => void>;
//   ^?
type Render = Kind<() => string>;
//   ^?
