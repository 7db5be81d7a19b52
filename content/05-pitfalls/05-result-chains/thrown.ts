import { ok } from "neverthrow";

try {
  const message = ok("seat: 7")
    .map((text): unknown => JSON.parse(text))
    .match(
      () => "Loaded",
      () => "Refused",
    );
  console.log(message);
} catch {
  console.log("Crashed");
}
