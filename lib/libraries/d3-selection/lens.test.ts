import { expect, test } from "vitest";
import { printedUntraced, watchChains } from "@/lib/libraries/testing/watch-chains";

test("d3 shows a join's placeholders and data", async () => {
  const source = `import * as d3 from "d3-selection";
    let calls = 0;
    const list = d3.select("body").append("ul");
    list.selectAll("li").data([1, 2]).enter().append("li").text((n) => n).on("click", (_, n) => console.log(n)).dispatch("click");
    list.selectAll("li").data([5]).exit().remove();
    list.selectAll("li").data([{ get n() { return ++calls; } }, 7]).join("li").style("color", "red").style("color", null);
    console.log(list.html(), calls);`;
  const { texts, mutations, output } = await watchChains(source);
  expect(output).toBe(await printedUntraced(source));
  expect(output).toBe("1\n2\n<li>1</li><li></li> 0");
  expect(texts).toContain("no elements yet; 2 to enter, 0 to exit");
  expect(texts).toContain("placeholder for 1, placeholder for 2");
  expect(mutations).toContain("<li>2</li> with 2 (not on the page)");
});
