class Account {
  constructor(public balance: number) {}

  pay(payee: string, pounds: number): this {
    if (pounds <= this.balance) this.balance -= pounds;
    return this;
  }
}

new Account(1000)
  .pay("rent", 800)
  .pay("energy", 250)
  .pay("water", 40);

console.log("Bills paid");
