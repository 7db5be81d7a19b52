type Plan = { plant: string; millilitres: number; everyDays: number };

interface Sentence {
  with(amount: number): Record<"litres" | "millilitres", () => Sentence>;
  every(count: number): Record<"days" | "weeks", () => Sentence>;
  plan(): Plan;
}

const sentence = (plan: Plan): Sentence => ({
  with: (amount) => ({
    litres: () => sentence({ ...plan, millilitres: amount * 1000 }),
    millilitres: () => sentence({ ...plan, millilitres: amount }),
  }),
  every: (count) => ({
    days: () => sentence({ ...plan, everyDays: count }),
    weeks: () => sentence({ ...plan, everyDays: count * 7 }),
  }),
  plan: () => plan,
});

function water(plant: string) {
  return sentence({ plant, millilitres: 500, everyDays: 1 });
}
