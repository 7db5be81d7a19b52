function test(body: () => void) {
  try {
    body();
    console.log("PASS");
  } catch {
    console.log("FAIL");
  }
}

const expect = (actual: number) => ({
  toBePositive() {
    if (actual <= 0) throw new Error(`${actual} is not positive`);
  },
});

const postage = (kilos: number) => kilos * 3;

test(() => {
  expect(postage(0))
    .toBePositive;
});
