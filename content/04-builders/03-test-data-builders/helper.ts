// @errors: 2345
// @pitfalls: discarded-result
interface Driver { name: string; age: number }
interface Rental { driver: Driver; days: number; extras: string[] }

type Step = (builder: RentalBuilder) => RentalBuilder;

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
  apply(step: Step) { return step(this); }
  build() { return structuredClone(this.data); }
}

function aRental() {
  const driver = { name: "Test driver", age: 40 };
  return new RentalBuilder({ driver, days: 1, extras: [] });
}

function forWinter(builder: RentalBuilder): RentalBuilder {
  return builder
    .withExtra("snow chains")
    .withExtra("ski rack");
}

const rental = aRental()
  .aged(19)
  .apply(forWinter)
  .withExtra("child seat")
  .build();

console.log(rental);

function forgetful(builder: RentalBuilder) {
  builder.withExtra("snow chains");
}

aRental().apply(forgetful);
