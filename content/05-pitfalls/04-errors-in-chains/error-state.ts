class Account {
  error?: string;
  constructor(public balance: number) {}

  pay(payee: string, pounds: number): this {
    if (this.error) return this;
    if (pounds > this.balance) this.error = `${payee} refused`;
    else this.balance -= pounds;
    return this;
  }
}

const { error, balance } = new Account(1000)
  .pay("rent", 800)
  .pay("energy", 250)
  .pay("water", 40);

console.log(error, balance);
