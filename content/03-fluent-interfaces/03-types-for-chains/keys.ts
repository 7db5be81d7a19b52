// @errors: 2345 2345
type Train = { to: string; platform: number };

class Table<Row> {
  constructor(readonly rows: Row[]) {}

  where<Key extends keyof Row>(key: Key, value: Row[Key]) {
    const kept = this.rows.filter((row) => row[key] === value);
    return new Table(kept);
  }
}

const trains = new Table<Train>([
  { to: "York", platform: 4 },
  { to: "Hull", platform: 2 },
]);

const found = trains
  .where("platform", 4);

const badKey = trains.where("platfrom", 4);
const badValue = trains.where("platform", "four");
