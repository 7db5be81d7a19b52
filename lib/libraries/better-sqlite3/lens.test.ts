import { expect, test } from "vitest";
import { printedUntraced, watchChains } from "@/lib/libraries/testing/watch-chains";

test("a database and a statement show what they hold, and looking runs nothing", async () => {
  const source = `import Database from "better-sqlite3";
    const db = new Database(":memory:", { verbose: console.log });
    let calls = 0;
    const rows = db.exec("create table t (a)").exec("insert into t values (1), (2)").function("tick", () => ++calls)
      .prepare("select tick()\\n  from t where a > ?").pluck().bind(0).all();
    console.log(rows, calls);`;
  const { steps, output } = await watchChains(source);
  expect(steps.slice(2)).toMatchObject([
    { text: 'SQLite database with "t"', verdict: "changed" },
    { text: 'SQLite database with "t", 2 rows written', verdict: "changed" },
    { text: 'SQLite database with "t", 2 rows written', verdict: "unchanged" },
    { text: "select tick() from t where a > ?", verdict: "unchanged" },
    { text: "select tick() from t where a > ? -- (pluck)", verdict: "changed" },
    { text: "select tick() from t where a > ? -- [ 0 ] (pluck)", verdict: "changed" },
    { text: "[ 1, 2 ]", verdict: "unchanged" },
  ]);
  expect(output).toContain("[ 1, 2 ] 2");
  expect(output).toBe(await printedUntraced(source));
});
