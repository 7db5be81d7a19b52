interface Row {
  team: string;
  score: string | null;
}
type Rows = (Row | null | undefined)[];

function scores(rows: Rows): number[] {
  return rows
    .filter((row) => row !== null && row !== undefined)
    .map((row) => row.score)
    .filter((text) => text !== null)
    .map((text) => parseInt(text, 10))
    .filter((score) => !Number.isNaN(score));
}

function firstToReach(rows: Rows, target: number): string {
  const reaches = (row: Row) =>
    row.score !== null && parseInt(row.score, 10) >= target;

  return rows
    .filter((row) => row !== null && row !== undefined)
    .find(reaches)
    ?.team || "nobody";
}
