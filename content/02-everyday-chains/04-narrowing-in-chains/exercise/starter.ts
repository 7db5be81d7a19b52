interface Row {
  team: string;
  score: string | null;
}
type Rows = (Row | null | undefined)[];

function scores(rows: Rows): number[] {
  return rows
    .filter(Boolean)
    .map((row) => row!.score as string)
    .map(parseInt)
    .filter(Boolean);
}

function firstToReach(rows: Rows, target: number): string {
  return rows
    .filter(Boolean)
    .find((row) => Number(row!.score) >= target)!
    .team;
}

const results: Rows = [
  { team: "Owls", score: "0" },
  null,
  { team: "Foxes", score: "12" },
  { team: "Bees", score: null },
  { team: "Hares", score: "7 points" },
];

console.log(scores(results));
console.log(firstToReach(results, 10));
