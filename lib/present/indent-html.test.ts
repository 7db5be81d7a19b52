import { expect, test } from "vitest";
import { indentHtml } from "./indent-html";

test("elements that hold only elements get a line for each", () => {
  expect(indentHtml('<ul title="a>b"> <li>One <b>fig</b></li><!-- <i> --><li><br></li></ul><p></p>')).toBe(
    '<ul title="a>b">\n  <li>One <b>fig</b></li>\n  <!-- <i> -->\n  <li>\n    <br>\n  </li>\n</ul>\n<p></p>',
  );
});

test.each([
  "text <b>beside</b> a tag",
  "<pre><b>a</b> <b>b</b></pre>",
  "<div><p>cut sh",
  "<div><p></div>",
  "",
])("%j stays as it is", (html) => expect(indentHtml(html)).toBe(html));

test("any depth keeps every tag", () => {
  const html = "<div>".repeat(20_000) + "</div>".repeat(20_000);
  expect(indentHtml(html).replace(/\s/g, "")).toBe(html);
});
