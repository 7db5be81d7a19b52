// @errors: 2349
import { match } from "ts-pattern";

type Status = "packed" | "shipped" | "lost";

const daysLeft = (status: Status) =>
  match(status)
    .with("packed", () => 3)
    .with("shipped", () => 1)
    .with("lost", () => null)
    .exhaustive();

console.log(daysLeft("shipped"));

const notice = (status: Status) =>
  match(status)
    .with("packed", () => "Leaving soon")
    .with("shipped", () => "On its way")
    .exhaustive();
