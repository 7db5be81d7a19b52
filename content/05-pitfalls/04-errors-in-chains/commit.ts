class Batch {
  #total = 0;
  constructor(private account: { balance: number }) {}

  pay(pounds: number): this {
    this.#total += pounds;
    return this;
  }

  commit(): "paid" | "refused" {
    if (this.#total > this.account.balance) return "refused";
    this.account.balance -= this.#total;
    return "paid";
  }
}

const account = { balance: 1000 };

const status = new Batch(account)
  .pay(800)
  .pay(250)
  .pay(40)
  .commit();

console.log(status, account.balance);
