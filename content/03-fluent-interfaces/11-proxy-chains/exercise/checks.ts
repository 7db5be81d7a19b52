import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { createClient } from "./solution";

interface Museum {
  hours: { get(): string };
  rooms(id: number): {
    name: { get(): string };
    paintings(title: string): { year: { get(): number } };
  };
}

declare const client: ReturnType<typeof createClient<Museum>>;

function connect() {
  const sent: string[] = [];
  const museum = createClient<Museum>(async (path) => {
    sent.push(path);
    return path;
  });
  return { sent, museum };
}

types("get() returns a promise of the declared result", () => {
  expectType<Promise<string>>(client.hours.get());
  expectType<Promise<string>>(client.rooms(3).name.get());
  expectType<Promise<number>>(client.rooms(3).paintings("Harbour").year.get());
});

types("Wrong names and wrong ids do not compile", () => {
  client.rooms(3).paintings("Harbour").year.get();
  mustNotCompile(() => client.prices);
  mustNotCompile(() => client.rooms(3).year);
  mustNotCompile(() => client.rooms("3"));
  mustNotCompile(() => client.rooms());
  mustNotCompile(() => client.rooms(3).paintings(7));
});

types("The types follow any interface", () => {
  expectType<Promise<boolean>>(createClient<{ shop: { open: { get(): boolean } } }>(async () => true).shop.open.get());
  mustNotCompile(() => createClient<{ shop: { get(): string } }>(async () => "").hours);
});

behaviour("Names and ids build the path", async () => {
  const { museum } = connect();
  expect(await museum.hours.get(), "the path of hours.get()").toBe("/hours");
  expect(await museum.rooms(3).name.get(), "the path of rooms(3).name.get()").toBe("/rooms/3/name");
  expect(await museum.shop.length.get(), "the path of shop.length.get(), for another interface").toBe("/shop/length");
});

behaviour("Every id is added, and is encoded", async () => {
  const { museum } = connect();
  expect(await museum.rooms(0).name.get(), "the path for room 0").toBe("/rooms/0/name");
  expect(await museum.rooms(1).paintings("Day/Night 2").year.get(), 'the path for the title "Day/Night 2"').toBe("/rooms/1/paintings/Day%2FNight%202/year");
  expect(await museum.rooms(1).paintings("get").year.get(), 'the path for the title "get"').toBe("/rooms/1/paintings/get/year");
});

behaviour("Only get() sends, and it sends once", async () => {
  const { sent, museum } = connect();
  const name = museum.rooms(3).name;
  expect(sent, "the paths sent before get()").toEqual([]);
  await name.get();
  expect(sent, "the paths sent after get()").toEqual(["/rooms/3/name"]);
});

behaviour("get() passes on the result of send", async () => {
  expect(await createClient<Museum>(async () => 0).hours.get(), "the result when send gives 0").toBe(0);
  await expect(createClient<Museum>(() => Promise.reject(new Error("Closed"))).hours.get(), "get() when send fails").toReject("Closed");
});

behaviour("A stored part of a chain can be used several times", async () => {
  const room = connect().museum.rooms(3);
  const name = room.name;
  const year = room.paintings("Harbour").year;
  expect(await name.get(), "the path of the first branch").toBe("/rooms/3/name");
  expect(await year.get(), "the path of the second branch").toBe("/rooms/3/paintings/Harbour/year");
  expect(await name.get(), "the path of the first branch, used again").toBe("/rooms/3/name");
});

behaviour("No part of a chain is mistaken for a promise", () => {
  const { museum } = connect();
  expect(typeof museum.then, "typeof client.then").toBe("undefined");
  expect(typeof museum.hours.then, "typeof client.hours.then").toBe("undefined");
  expect(typeof museum.rooms(3).then, "typeof client.rooms(3).then").toBe("undefined");
});
