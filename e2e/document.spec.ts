import { BEHAVIOURS, PROGRAM } from "./support/document-behaviours";
import { expect, test } from "./support/test";

/** What the sandbox gives where Chromium gives something else. docs/pasted-code.md lists the same. */
const KNOWN_DIFFERENCES = {
  "innerText collapses spaces": " a   b ",
  "tags closed out of order": "<b>1<i>2</i></b>3",
  "rarer selectors of state": [false, false],
  "a computed colour": "red",
  sizes: false,
  "a handler in an attribute": "old",
  "a canvas": false,
};

const resultsOf = (lines) => Object.fromEntries(lines.map((line) => JSON.parse(line)));

test("the sandbox's document differs from Chromium's only in the known ways", async ({ context, bench }) => {
  const realPage = await context.newPage();
  await realPage.setContent("<!doctype html>");
  const real = resultsOf(await realPage.evaluate(PROGRAM));
  await realPage.close();
  expect(Object.keys(real)).toEqual(Object.keys(BEHAVIOURS));
  expect(Object.values(real).filter((result) => /^threw /.test(result))).toEqual([]);

  // As a string the program is not checked or traced, which would take most of the test's time.
  await bench.open(`document; for (const line of await eval(${JSON.stringify(PROGRAM)})) console.log(line);`);
  expect(resultsOf(await bench.run())).toEqual({ ...real, ...KNOWN_DIFFERENCES });
  for (const [name, result] of Object.entries(KNOWN_DIFFERENCES))
    expect(real[name], name).not.toEqual(result);
});
