class Account {
  constructor(public balance: number) {}

  pay(payee: string, pounds: number): this {
    if (pounds > this.balance) throw new Error(`${payee} refused`);
    this.balance -= pounds;
    return this;
  }
}

const account = new Account(1000);

try {
  account
    .pay("rent", 800)
    .pay("energy", 250)
    .pay("water", 40);
} catch (error) {
  console.log(String(error));
}

console.log(account.balance);
