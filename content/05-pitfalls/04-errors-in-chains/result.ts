import { err, ok, type Result } from "neverthrow";

const pay =
  (payee: string, pounds: number) =>
  (balance: number): Result<number, string> =>
    pounds > balance
      ? err(`${payee} refused`)
      : ok(balance - pounds);

const message = ok(1000)
  .andThen(pay("rent", 800))
  .andThen(pay("energy", 250))
  .andThen(pay("water", 40))
  .match(
    (balance) => `£${balance} left`,
    (error) => `Nothing paid: ${error}`,
  );

console.log(message);
