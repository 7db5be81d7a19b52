import { Err, Ok, ResultAsync } from "neverthrow";
import type { CreateLenses } from "@/lib/sandbox/values/lens-kit";
import type { Lens } from "@/lib/sandbox/values/lenses";

export const createLenses: CreateLenses = ({ field, inherits, show }) => {
  const holder = (prototype: object, name: string, key: string): Lens => ({
    matches: (object) => inherits(object, prototype),
    view: (result: object) => ({ text: `${name}(${show(field(result, key), 400)})` }),
  });
  return [
    holder(Ok.prototype, "Ok", "value"),
    holder(Err.prototype, "Err", "error"),
    {
      matches: (object) => inherits(object, ResultAsync.prototype),
      view: (result: object) => ({ text: "ResultAsync", promise: field(result, "_promise") }),
    },
  ];
};
