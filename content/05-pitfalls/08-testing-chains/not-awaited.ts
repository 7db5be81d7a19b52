// @throws
async function test(name: string, body: () => Promise<void>) {
  const result = await body().then(() => "PASS", () => "FAIL");
  console.log(result, name);
}

const expect = <T>(promise: Promise<T>) => ({
  resolves: {
    async toBe(expected: T) {
      const actual = await promise;
      if (actual !== expected) throw new Error(`Got ${actual}`);
    },
  },
});

const fetchPostage = async (kilos: number) => kilos * 3;

await test("with await", async () => {
  await expect(fetchPostage(0))
    .resolves
    .toBe(2);
});

await test("without await", async () => {
  expect(fetchPostage(0))
    .resolves
    .toBe(2);
});
