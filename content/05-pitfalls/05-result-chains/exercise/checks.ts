import { behaviour, expect, expectType, expectWithout, types } from "chainlens/checks";
import type { ResultAsync } from "neverthrow";
import { refund, reply } from "./solution";

const bank = async (pounds: number) => `receipt for £${pounds}`;
const brokenBank = () => Promise.reject(new Error("Offline"));

const outcomeOf = (text: string, send: (pounds: number) => Promise<string>) =>
  refund(text, send).match(
    (receipt) => ({ receipt }),
    (error) => ({ error }),
  );

types("The type of refund lists exactly the three errors", () => {
  expectType<ResultAsync<string, "bad-number" | "no-order" | "bank-failed">>(refund("1", async () => "receipt"));
});

types("There is no cast and no any", () => {
  expectWithout("cast", "any");
});

behaviour("refund sends the price and gives the receipt", async () => {
  expect(await outcomeOf("1", bank), "the result for order 1").toEqual({ receipt: "receipt for £40" });
  expect(await outcomeOf("3", bank), "the result for order 3, which was free").toEqual({ receipt: "receipt for £0" });
});

behaviour("refund gives the error of the step that failed", async () => {
  expect(await outcomeOf("one", bank), 'the result for "one"').toEqual({ error: "bad-number" });
  expect(await outcomeOf("9", bank), "the result for order 9").toEqual({ error: "no-order" });
  expect(await outcomeOf("1", brokenBank), "the result when send rejects").toEqual({ error: "bank-failed" });
});

behaviour("reply has a message for success and for each error", async () => {
  expect(await reply("2", bank), "the reply for order 2").toBe("Refunded: receipt for £15");
  expect(await reply("", bank), "the reply for an empty text").toBe("Type an order number.");
  expect(await reply("9", bank), "the reply for order 9").toBe("There is no such order.");
  expect(await reply("1", brokenBank), "the reply when send rejects").toBe("Try again later.");
});

behaviour("Money is sent once, and only for an order that exists", async () => {
  const sent: number[] = [];
  const send = (pounds: number) => {
    sent.push(pounds);
    return bank(pounds);
  };
  for (const text of ["one", "9", "2"]) await reply(text, send);
  expect(sent, 'the amounts sent by reply for "one", "9" and "2"').toEqual([15]);
});
