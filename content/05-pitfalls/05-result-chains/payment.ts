import { err, ok, type Result, ResultAsync } from "neverthrow";

function readSeat(text: string): Result<number, "bad-seat"> {
  return /^\d+$/.test(text) ? ok(Number(text)) : err("bad-seat");
}

function checkFree(seat: number): Result<number, "taken"> {
  return seat === 12 ? err("taken") : ok(seat);
}

async function charge(seat: number): Promise<string> {
  throw new Error(`Card declined for seat ${seat}`);
}

function pay(seat: number): ResultAsync<string, "unpaid"> {
  return ResultAsync.fromPromise(charge(seat), () => "unpaid");
}

const message = await readSeat("7")
  .andThen(checkFree)
  .asyncAndThen(pay)
  .match(
    (receipt) => `Booked: ${receipt}`,
    (error) => `Refused: ${error}`,
  );

console.log(message);
