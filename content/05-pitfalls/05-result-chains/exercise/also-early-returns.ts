import { err, ok, type Result, ResultAsync } from "neverthrow";

type Send = (pounds: number) => Promise<string>;

const prices = new Map([[1, 40], [2, 15], [3, 0]]);

function readOrder(text: string): Result<number, "bad-number"> {
  return /^\d+$/.test(text) ? ok(Number(text)) : err("bad-number");
}

function findPrice(order: number): Result<number, "no-order"> {
  const price = prices.get(order);
  return price === undefined ? err("no-order") : ok(price);
}

type Failure = "bad-number" | "no-order" | "bank-failed";

function refund(text: string, send: Send): ResultAsync<string, Failure> {
  const steps = async (): Promise<Result<string, Failure>> => {
    const order = readOrder(text);
    if (order.isErr()) return err(order.error);
    const price = findPrice(order.value);
    if (price.isErr()) return err(price.error);
    try {
      return ok(await send(price.value));
    } catch {
      return err("bank-failed");
    }
  };
  return new ResultAsync(steps());
}

async function reply(text: string, send: Send): Promise<string> {
  const result = await refund(text, send);
  if (result.isOk()) return `Refunded: ${result.value}`;
  switch (result.error) {
    case "bad-number":
      return "Type an order number.";
    case "no-order":
      return "There is no such order.";
    case "bank-failed":
      return "Try again later.";
  }
}
