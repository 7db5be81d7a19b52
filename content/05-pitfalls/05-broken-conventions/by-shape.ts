// A form library's rule: a setter is a method that returns nothing.
type Setters<T> = {
  [K in keyof T]: T[K] extends (value: never) => infer Result
    ? Result extends void ? K : never
    : never;
}[keyof T];

interface Station {
  setName(name: string): void;
  setAltitude(metres: number): void;
  setUnit(unit: "C" | "F"): this;
}

type FormFields = Setters<Station>;
//   ^?
