// @errors: 7053
import { err, ok, type Result } from "neverthrow";

function readSeat(text: string): Result<number, "bad-seat"> {
  return /^\d+$/.test(text) ? ok(Number(text)) : err("bad-seat");
}

function checkFree(seat: number): Result<number, "taken"> {
  return seat === 12 ? err("taken") : ok(seat);
}

function checkExists(seat: number): Result<number, "no-seat"> {
  return seat >= 1 && seat <= 80 ? ok(seat) : err("no-seat");
}

const messages = {
  "bad-seat": "Type a seat number.",
  taken: "That seat is taken.",
};

const message = readSeat("95")
  .andThen(checkExists)
  .andThen(checkFree)
  .match(
    (seat) => `Booked seat ${seat}`,
    (error) => messages[error],
  );

console.log(message);
