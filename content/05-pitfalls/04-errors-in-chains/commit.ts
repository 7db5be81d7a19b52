type Outcome = { ok: true } | { ok: false; refused: number };

class Batch {
  private bills: number[] = [];
  constructor(private account: { balance: number }) {}

  pay(pounds: number): this {
    this.bills.push(pounds);
    return this;
  }

  commit(): Outcome {
    let draft = this.account.balance;
    for (const pounds of this.bills) {
      if (pounds > draft) return { ok: false, refused: pounds };
      draft -= pounds;
    }
    this.account.balance = draft;
    return { ok: true };
  }
}

const account = { balance: 1000 };

const outcome = new Batch(account)
  .pay(800)
  .pay(250)
  .pay(40)
  .commit();

console.log(outcome, account.balance);
