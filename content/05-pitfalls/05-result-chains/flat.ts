import { err, ok, type Result } from "neverthrow";

function readSeat(text: string): Result<number, "bad-seat"> {
  return /^\d+$/.test(text) ? ok(Number(text)) : err("bad-seat");
}

function checkFree(seat: number): Result<number, "taken"> {
  return seat === 12 ? err("taken") : ok(seat);
}

const message = readSeat("12")
  .andThen((seat) => checkFree(seat))
  .map((seat) => `seat ${seat}`)
  .match(
    (label) => `Booked ${label}`,
    (error) => `Refused: ${error}`,
  );

console.log(message);
