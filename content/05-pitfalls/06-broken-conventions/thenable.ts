// @pitfalls: returned-thenable
class Forecast {
  city = "everywhere";

  for(city: string): this {
    this.city = city;
    return this;
  }

  then(done: (temperatures: number[]) => void): void {
    console.log("Request sent");
    done([9, 12, 11]);
  }
}

async function localForecast() {
  const city = await Promise.resolve("Leeds");
  return new Forecast()
    .for(city);
}

// This call has no await.
localForecast();

setTimeout(() => console.log("Finished"), 10);
