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

const fake = (rows: Parcel[]): Query => ({
  where: (test) => fake(rows.filter(test)),
  limit: (count) => fake(rows.slice(0, count)),
  ids: () => rows.map((row) => row.id),
});

const parcels = fake([
  { id: "book", kilos: 1 },
  { id: "piano", kilos: 180 },
]);

const [found] = firstHeavy(parcels);
console.log(found === "piano" ? "PASS" : "FAIL", found);
