// Each link returns a new promise, and the inspector shows what
// it settled to. Change "Lerwick" to "Oban" for the happy path.
const temperatures = new Map([["Oban", 11]]);

async function celsiusAt(station: string): Promise<number> {
  const celsius = temperatures.get(station);
  if (celsius === undefined) throw new Error("No reading");
  return celsius;
}

const report = await celsiusAt("Lerwick")
  .then((celsius) => celsius * 1.8 + 32)
  .then((fahrenheit) => `${fahrenheit.toFixed(0)} °F`)
  .catch(() => null)
  .then((text) => text ?? "Station offline");

console.log(report);
