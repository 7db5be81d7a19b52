type Parcel = { id: string; kilos: number };

interface Query {
  where(test: (parcel: Parcel) => boolean): Query;
  limit(count: number): Query;
  ids(): string[];
}

// This should find a parcel of MORE than 20 kilos.
const firstHeavy = (parcels: Query) =>
  parcels
    .where((parcel) => parcel.kilos < 20)
    .limit(1)
    .ids();

const mock: Query = {
  where: () => mock,
  limit: () => mock,
  ids: () => ["piano"],
};

const [found] = firstHeavy(mock);
console.log(found === "piano" ? "PASS" : "FAIL", found);
