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
  const forecast = new Forecast().for(city);
  return { forecast };
}

const { forecast } = await localForecast();
console.log("Not sent yet");
console.log(await forecast);
