import { expect, test } from "vitest";
import { analyse } from "@/lib/node/engine";
import { annotationsOf } from "./annotations";
import { typeLanes } from "./type-lanes";
import { summariseType } from "./types/type-summary";
import { textOf } from "./types/word-edits";

const stepsOf = async (source) => (await analyse(source)).chains.at(-1).steps;
const cellText = (cell) =>
  cell.parts ? textOf(cell.parts) : (cell.words ?? { same: "·", none: "" }[cell.kind]);
async function lanesOf(source) {
  const { owners, lanes } = typeLanes(await stepsOf(source));
  const rows = [{ name: "Type", cells: owners }, ...lanes];
  return Object.fromEntries(rows.map(({ name, cells }) => [name, cells.map(cellText)]));
}
const rowsOf = (steps, room) =>
  steps
    .map((step, at) => summariseType(step, steps[at - 1], room))
    .map(({ words, parts }) => words + textOf(parts));

const CALL = `declare class Call<Given extends string = never> {
  url(url: string): Call<Given | "url">; method(method: string): Call<Given | "method">; }`;
const JOIN = `import type { Kysely } from "kysely";
interface Book { title: string; shelf: number }
interface Shop { shelf: { id: number }; book: Book }
declare const db: Kysely<Shop>;
db
  .selectFrom("shelf")
  .leftJoin("book", "book.shelf", "shelf.id")
  .select(["id", "title"]);`;

test("a builder's parameter is marked where it changes", async () => {
  expect(await lanesOf(`${CALL} new Call().url("/").url("/").method("GET");`)).toEqual({
    Type: ["Call<Given>", "·", "·", "·"],
    Given: ["never", '"url"', "·", '+ "method"'],
  });
});

test("a query has a lane for each parameter", async () => {
  expect(await lanesOf(JOIN)).toEqual({
    Type: ["Kysely<DB>", "SelectQueryBuilder<DB, TB, O>", "·", "·"],
    DB: ["Shop", "·", "book: Book → Nullable<Book>", "·"],
    TB: ["", '"shelf"', '+ "book"', "·"],
    O: ["", "{}", "·", "+ id: number, + title: string | null"],
  });
});

test("another type's T is given whole, under its owner", async () => {
  const source = `declare class Box<T> { all(): (T | null)[] | undefined }
    new Box<string>().all()?.map((one) => one).join();`;
  expect(await lanesOf(source)).toEqual({
    Type: ["Box<T>", "Array<T> | undefined", "·", "string | undefined"],
    T: ["string", "string | null", "·", ""],
  });
});

test("a pipe has a column for each stage", async () => {
  const source = `import { map, of, toArray } from "rxjs"; of(1).pipe(map(String), toArray());`;
  expect((await lanesOf(source)).T.slice(-3)).toEqual(["number", "string", "string[]"]);
});

test("with no type parameter the one lane has the whole type", async () => {
  expect(await lanesOf(`"a".trim().trim().length;`)).toEqual({ Type: ['"a"', "string", "·", "number"] });
});

test("a rejected call has no type in its lane, row or hint, and the next is not compared with it", async () => {
  const source = `${CALL}\nnew Call()\n  .url(1)\n  .method("GET");`;
  expect(await lanesOf(source)).toEqual({
    Type: ["Call<Given>", "rejected", "Call<Given>"],
    Given: ["never", "", '"url" | "method"'],
  });
  expect(rowsOf(await stepsOf(source), 21).slice(1)).toEqual(["rejected", 'Call<"url" | …>']);
  expect([...annotationsOf(source, await analyse(source)).keys()]).toEqual([3, 5]);
});

test("a join's row names the parameters that changed, and the hints say the same", async () => {
  const rows = rowsOf(await stepsOf(JOIN), 32);
  expect(rows).toEqual(["Kysely<Shop>", "row {}", 'TB + "book", DB changed', "row + id, + title: … | null"]);
  expect([...annotationsOf(JOIN, await analyse(JOIN)).values()].map(({ fit }) => fit(32))).toEqual(rows);
});
