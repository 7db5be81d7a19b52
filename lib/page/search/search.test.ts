import { expect, test } from "vitest";
import { createSearch } from "./search";

const section = (heading: string, text: string) => ({
  href: `#${heading}`,
  lesson: "Train wrecks",
  heading,
  text,
  code: "",
});
const find = createSearch([
  section("", "Reaching through objects."),
  section("Train wrecks in tests", "Train wrecks make more train wrecks."),
  section("Missing values", "Write stop?.platform to skip the rest."),
]);

test("an operator is found", () => {
  expect(find("?.").map(({ heading, excerpt }) => [heading, excerpt[1]])).toEqual([["Missing values", "?."]]);
});

test("a lesson's exact title leads to its start", () => {
  expect(find("train wrecks ")[0].heading).toBe("");
  expect(find("wrecks")[0].heading).toBe("Train wrecks in tests");
});
