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

function refund(text: string, send: Send) {
  return readOrder(text)
    .andThen(findPrice)
    .asyncAndThen((pounds) =>
      ResultAsync.fromPromise(
        send(pounds),
        () => "bank-failed" as const,
      ),
    );
}

const messages = {
  "bad-number": "Type an order number.",
  "no-order": "There is no such order.",
  "bank-failed": "Try again later.",
};

async function reply(text: string, send: Send): Promise<string> {
  const first = await refund(text, send);
  if (first.isErr()) return messages[first.error];
  return refund(text, send)
    .match(
      (receipt) => `Refunded: ${receipt}`,
      (error) => messages[error],
    );
}
