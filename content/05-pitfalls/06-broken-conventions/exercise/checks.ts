import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { archive, rainfall } from "./solution";

types("rainfall gives a promise of numbers", () => {
  expectType<Promise<number[]>>(rainfall("coast", 1));
  mustNotCompile(() => rainfall("coast", "Monday"));
});

behaviour("The readings come from the region's stations", async () => {
  expect(await rainfall("coast", 0), 'rainfall("coast", 0)').toEqual([4, 0, 12]);
  expect(await rainfall("hills", 0), 'rainfall("hills", 0)').toEqual([31, 18]);
});

behaviour("Readings before the day are left out", async () => {
  expect(await rainfall("coast", 3), 'rainfall("coast", 3)').toEqual([12]);
  expect(await rainfall("hills", 4), 'rainfall("hills", 4)').toEqual([18]);
});

behaviour("Each call sends one request, with the stations and the day", async () => {
  const before = archive.requests.length;
  await rainfall("coast", 3);
  expect(archive.requests.slice(before), "the requests sent").toEqual([
    { stations: ["pier", "dunes"], since: 3 },
  ]);
});

behaviour("Two calls at the same time each send their own request", async () => {
  const before = archive.requests.length;
  const [coast, hills] = await Promise.all([rainfall("coast", 0), rainfall("hills", 9)]);
  expect(coast, 'rainfall("coast", 0), while another call is running').toEqual([4, 0, 12]);
  expect(hills, 'rainfall("hills", 9), while another call is running').toEqual([]);
  const sent = archive.requests.slice(before).toSorted((a, b) => a.since - b.since);
  expect(sent, "the requests sent").toEqual([
    { stations: ["pier", "dunes"], since: 0 },
    { stations: ["summit"], since: 9 },
  ]);
});
