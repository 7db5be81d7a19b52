interface Driver { name: string; age: number }
interface Rental { driver: Driver; days: number; extras: string[] }

function price({ driver, days, extras }: Rental) {
  const perDay = extras
    .map((extra) => (extra === "child seat" ? 5 : 3))
    .reduce((sum, fee) => sum + fee, driver.age < 25 ? 55 : 40);
  return perDay * days;
}

const first = price({
  driver: { name: "Test driver", age: 19 },
  days: 1,
  extras: [],
});
console.log(first === 55);

const second = price({
  driver: { name: "Test driver", age: 40 },
  days: 1,
  extras: ["child seat"],
});
console.log(second === 45);
