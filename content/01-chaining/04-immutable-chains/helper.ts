function edited<T extends object>(
  original: T,
  change: (copy: T) => void,
): T {
  const copy: T = Object.create(Object.getPrototypeOf(original));
  Object.assign(copy, structuredClone(original));
  change(copy);
  return copy;
}

class Coffee {
  shots = 1;
  extras: string[] = [];

  withShots(shots: number): this {
    return edited(this, (copy) => { copy.shots = shots; });
  }
  withExtra(extra: string): this {
    return edited(this, (copy) => { copy.extras.push(extra); });
  }
}

const plain = new Coffee();

const festive = plain
  .withShots(2)
  .withExtra("cinnamon")
  .withExtra("cream");

console.log(plain.extras);
