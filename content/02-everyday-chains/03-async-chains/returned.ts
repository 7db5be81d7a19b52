const pause = (ms: number) =>
  new Promise<void>((wake) => setTimeout(wake, ms));

async function step(message: string, ms: number) {
  await pause(ms);
  console.log(message);
}

await step("Filled", 10)
  .then(() => {
    return step("Heated", 200);
  })
  .then(() => step("Poured", 10));
