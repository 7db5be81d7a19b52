class Table {
  constructor(readonly rows: any[]) {}

  where(key: string, value: unknown): Table {
    const kept = this.rows.filter((row) => row[key] === value);
    return new Table(kept);
  }
}

const trains = [
  { to: "York", platform: 4 },
  { to: "Hull", platform: 2 },
];

const found = new Table(trains)
  .where("platfrom", 4);

console.log(found.rows);
