import { err, ok, type Result } from "neverthrow";

function parse(text: string): Result<number, "not an amount"> {
  const pounds = Number(text);
  return pounds > 0 ? ok(pounds) : err("not an amount");
}

function withinLimit(pounds: number): Result<number, "too much"> {
  return pounds <= 300 ? ok(pounds) : err("too much");
}

// The type collects every way to fail. Try "60", then "sixty".
const message = parse("450")
  .andThen(withinLimit)
  .map((pounds) => `£${pounds.toFixed(2)}`)
  .match(
    (cash) => `Please take your ${cash}`,
    (reason) => `Refused: ${reason}`,
  );

console.log(message);
