type Combine = (left: number, right: number) => number;
type Step = <T extends number | Combine>(input: T) => T extends number ? Step : number;

const step = (finish: (combine: Combine) => number): Step =>
  ((input: number | Combine) =>
    typeof input === "number" ? step((combine) => combine(finish(combine), input)) : finish(input)) as Step;

export const calc = (first: number): Step => step(() => first);
