interface Quote {
  km(km: number): Quote;
  cover(pounds: number): Quote;
  boxes(count: number): Quote;
  run(): number;
}

const quote = (kg: number, km: number, cover: number, boxes: number): Quote => ({
  km: (next) => quote(kg, next, cover, boxes),
  cover: (next) => quote(kg, km, next, boxes),
  boxes: (next) => quote(kg, km, cover, next),
  run: () => boxes * (kg * 120 + km * 2) + cover * 3,
});

export const postage = (kg: number) => quote(kg, 50, 0, 1);
