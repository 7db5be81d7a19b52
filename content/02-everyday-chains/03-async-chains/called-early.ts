// @errors: 2345
// @pitfalls: not-a-callback
const pause = (ms: number) =>
  new Promise<void>((wake) => setTimeout(wake, ms));

async function step(message: string, ms: number) {
  await pause(ms);
  console.log(message);
}

await step("Heated", 200)
  .then(step("Poured", 10));
