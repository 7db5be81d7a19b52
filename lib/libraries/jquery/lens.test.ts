import { expect, test } from "vitest";
import { printedUntraced, watchChains } from "@/lib/libraries/testing/watch-chains";

test("jQuery shows its selection, and a change to it is a mutation", async () => {
  const source = `import $ from "jquery";
    let calls = 0;
    $("<p>").attr("id", "a").addClass("k").css("color", "red").appendTo("body").find("b").addClass("z");
    $("p").map(() => ({ toString: () => "" + ++calls, get size() { return ++calls; } })).first().length;
    console.log(calls);`;
  const { steps, mutations, output } = await watchChains(source);
  expect(output).toBe(await printedUntraced(source));
  expect(output).toBe("0");
  expect(mutations).toHaveLength(4);
  expect(mutations[0]).toBe('<p id="a"></p> (not on the page)');
  expect(mutations[3]).toBe('<p id="a" class="k" style="color: red;"></p>');
  expect(steps.find(({ count }) => count === 0).value).toMatchObject({
    text: "empty selection",
    isAlert: true,
  });
});

test("jQuery's everyday methods work as in a browser", async () => {
  const source = `import $ from "jquery";
    $("body").html('<ul><li>x</li></ul><form><input name="a" value="1"><input type="radio" name="r" value="1" checked>' +
      '<input type="radio" name="r" value="2"><select name="s"><option>p</option><option value="q">Q</option></select></form>');
    console.log($("ul").append("<li data-n='3'>y</li>").html(), $("li").last().data("n"), $("li").attr("class"));
    $("ul").on("click", "li", function () { console.log($(this).text()); });
    $("ul")[0].addEventListener("click", function () { console.log(this.tagName); });
    $("li")[1].click();
    console.log($("select").val(), $("select").val("q").val(), $(":radio").last().prop("checked", true).is(":checked"));
    console.log($("form").serialize(), $("option:selected").text(), $("input:radio").length);
    console.log($("li").first().hide().is(":visible"), $("li:visible").length, $("li").show().first().prop("outerHTML"));
    $(() => $.Deferred().resolve(2).then((n) => n + 1).done((n) => console.log(n)));
    $.getJSON("/pets").fail((_, __, error) => console.log(error.message));`;
  const { texts, output } = await watchChains(source);
  expect(output.split("\n")).toEqual([
    '<li>x</li><li data-n="3">y</li> 3 undefined',
    "y",
    "UL",
    "p q true",
    "a=1&r=2&s=q Q 2",
    "false 1 <li>x</li>",
    "The sandbox has no network, so an XMLHttpRequest cannot be sent.",
    "3",
  ]);
  expect(output).toBe(await printedUntraced(source));
  expect(texts).toContain("Deferred, resolved");
});
