class Coffee {
  shots = 1;
  extras: string[] = [];

  withExtra(extra: string): Coffee {
    const copy = Object.assign(new Coffee(), this);
    copy.extras.push(extra);
    return copy;
  }
}

const plain = new Coffee();

const festive = plain
  .withExtra("cinnamon")
  .withExtra("cream");

console.log(plain.extras);
