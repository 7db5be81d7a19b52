// @pitfalls: nested-wrapper
import { err, ok, type Result } from "neverthrow";

function readSeat(text: string): Result<number, "bad-seat"> {
  return /^\d+$/.test(text) ? ok(Number(text)) : err("bad-seat");
}

function checkFree(seat: number): Result<number, "taken"> {
  return seat === 12 ? err("taken") : ok(seat);
}

const message = readSeat("12")
  .map((seat) => checkFree(seat))
  .match(
    () => "Booked",
    (error) => `Refused: ${error}`,
  );

console.log(message);
