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
    .map(findPrice);
}

async function reply(text: string, send: Send): Promise<string> {
  return refund(text, send)
    .match(
      () => "Refunded",
      () => "Something went wrong.",
    );
}

const bank: Send = async (pounds) => `receipt for £${pounds}`;

reply("1", bank).then((text) => console.log(text));
reply("9", bank).then((text) => console.log(text));
