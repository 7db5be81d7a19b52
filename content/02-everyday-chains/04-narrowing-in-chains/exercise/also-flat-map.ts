interface Row {
  team: string;
  score: string | null;
}
type Rows = (Row | null | undefined)[];

const valid = (rows: Rows) =>
  rows.flatMap((row) => {
    const score = parseInt(row?.score ?? "", 10);
    return row && !Number.isNaN(score) ? [{ team: row.team, score }] : [];
  });

const scores = (rows: Rows) => valid(rows).map(({ score }) => score);

const firstToReach = (rows: Rows, target: number) =>
  valid(rows).find(({ score }) => score >= target)?.team ?? "nobody";
