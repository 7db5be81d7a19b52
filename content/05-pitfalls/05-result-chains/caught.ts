import { ok, Result } from "neverthrow";

const parse = Result.fromThrowable(
  (text: string): unknown => JSON.parse(text),
  () => "bad-json" as const,
);

const message = ok("seat: 7")
  .andThen(parse)
  .match(
    () => "Loaded",
    (error) => `Refused: ${error}`,
  );

console.log(message);
