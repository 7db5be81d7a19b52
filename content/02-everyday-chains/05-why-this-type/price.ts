// @errors: 2365
async function loadPrice(): Promise<number> {
  throw new Error("The server is offline");
}

const price = loadPrice()
  .then((cents) => cents / 100)
  .catch(() => "5");

const withHelmet = await price
  .then((euros) => euros + 2);

console.log(withHelmet);
