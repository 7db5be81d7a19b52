import { match } from "ts-pattern";

type Status = "on time" | "delayed" | "cancelled";

// Each link takes one case out of the first type argument.
// Delete a case, and exhaustive() no longer compiles.
const colourOf = (status: Status) =>
  match(status)
    .with("on time", () => "green")
    .with("delayed", () => "amber")
    .with("cancelled", () => "red")
    .exhaustive();

console.log(colourOf("delayed"));
