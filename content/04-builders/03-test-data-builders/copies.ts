interface Driver { name: string; age: number }
interface Rental { driver: Driver; days: number; extras: string[] }

class RentalBuilder {
  constructor(private readonly data: Rental) {}

  aged(age: number) {
    const driver = { ...this.data.driver, age };
    return new RentalBuilder({ ...this.data, driver });
  }
  withExtra(extra: string) {
    const extras = [...this.data.extras, extra];
    return new RentalBuilder({ ...this.data, extras });
  }
  build() { return structuredClone(this.data); }
}

function aRental() {
  const driver = { name: "Test driver", age: 40 };
  return new RentalBuilder({ driver, days: 1, extras: [] });
}

const family = aRental().withExtra("child seat");

// The first test changes the rental that it was given.
const first = family.aged(19).build();
first.extras.push("insurance");

// The second test builds a rental of its own.
const second = family
  .aged(70)
  .build();

console.log(second.extras);
