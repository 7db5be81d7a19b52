interface Driver { name: string; age: number }
interface Rental { driver: Driver; days: number; extras: string[] }

function rentalWith(overrides: Partial<Rental> = {}): Rental {
  const driver = { name: "Test driver", age: 40 };
  return { driver, days: 1, extras: [], ...overrides };
}

console.log(rentalWith({ days: 7 }));

const family = { extras: ["child seat"] };
const winter = { extras: ["snow chains"] };

const both = rentalWith({ ...family, ...winter });
console.log(both.extras);
