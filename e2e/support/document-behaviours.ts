// Small uses of the DOM. Each is the HTML of the body, then the body of a function whose result is compared.
// `$` is `querySelector`, and `all` gives the text of every match.
const LIST = '<div id="d"><ul><li class="a">1</li><li>2</li><li class="a b">3</li></ul></div>';
const TABLE = "<table><thead><tr><th>h</th></tr></thead><tr><td>1</td><td>2</td></tr></table>";
const FORM = `<form><input name="a" value="1"><input type="checkbox" name="c"><input type="radio" name="r" value="x" checked><input type="radio" name="r" value="y"><select name="s"><option>p</option><option>q</option><option selected>r</option></select><textarea name="t">hi</textarea><input name="off" disabled><button name="go" value="1">Go</button></form>`;
const P = "<p>old</p>";

export const BEHAVIOURS = {
  "innerText is set": [P, `$("p").innerText = "a\\n<b>"; return $("p").innerHTML`],
  "innerText takes a number": [P, `$("p").innerText = 0; return $("p").innerHTML`],
  "innerText reads a line break": ["<p>a<br>b</p>", `return $("p").innerText`],
  "innerText skips what is hidden": ['<p>a<b style="display: none">b</b></p>', `return $("p").innerText`],
  "innerText collapses spaces": ["<p> a   b </p>", `return $("p").innerText`],
  "innerText parts list items": [LIST, `return $("ul").innerText`],
  "textContent takes any value": [
    P,
    `return [0, false, null, undefined, [1, 2]].map((value) => (($("p").textContent = value), $("p").innerHTML))`,
  ],
  "innerHTML takes any value": [
    P,
    `return [0, null, undefined, ["<b>1</b>", 2]].map((value) => (($("p").innerHTML = value), $("p").innerHTML))`,
  ],
  "a fragment is emptied": [
    "",
    `const f = new DocumentFragment(); f.append("a", 1); const before = f.textContent; f.textContent = ""; return [before, f.childNodes.length]`,
  ],
  "insertAdjacentHTML keeps the order": [
    P,
    `for (const at of ["beforebegin", "afterbegin", "beforeend", "afterend"]) $("p").insertAdjacentHTML(at, "<i>1</i><b>2</b>"); return document.body.innerHTML`,
  ],
  "insertAdjacentHTML adds a row": [
    TABLE,
    `$("tbody").insertAdjacentHTML("beforeend", "<tr><td>3</td></tr>"); return $("tbody").innerHTML`,
  ],
  "before, after and replaceWith": [
    P,
    `$("p").before("a", "b"); $("p").after("c", "d"); $("p").replaceWith("e", "f"); return document.body.innerHTML`,
  ],
  "prepend keeps the order": [P, `$("p").prepend("a", "b"); return $("p").innerHTML`],
  "append moves a node": [LIST, `$("ul").append($("li")); return all("li")`],
  "outerHTML is set": [P, `$("p").outerHTML = "<i>1</i><b>2</b>"; return document.body.innerHTML`],
  entities: [
    '<p title="a&quot;&amp;">&copy;&nbsp;&lt;&euro;</p>',
    `return [$("p").textContent, $("p").outerHTML]`,
  ],
  "tags left open": ["<p>a<p>b<ul><li>1<li>2</ul>", `return document.body.innerHTML`],
  "tags closed out of order": ["<b>1<i>2</b>3</i>", `return document.body.innerHTML`],
  "a template": [
    "<template><li>1</li></template>",
    `document.body.append($("template").content.cloneNode(true)); return document.body.innerHTML`,
  ],
  DOMParser: ["", `return new DOMParser().parseFromString("<p>a</p>", "text/html").body.innerHTML`],
  SVG: [
    '<svg viewBox="0 0 1 1"><circle r="1"/></svg>',
    `return [$("svg").outerHTML, $("circle") instanceof SVGElement]`,
  ],
  "classes of elements": [
    LIST,
    `return [$("div") instanceof HTMLDivElement, $("li") instanceof HTMLDivElement, $("li").constructor.name]`,
  ],
  "an element as a string": [P, `return String($("p"))`],
  "a NodeList is no array": [
    LIST,
    `const list = document.querySelectorAll("li"); return [typeof list.map, typeof list.forEach, Array.isArray(list), list.length]`,
  ],
  "children is live": [
    LIST,
    `const [live, still] = [$("ul").children, document.querySelectorAll("li")]; $("li").remove(); return [live.length, still.length]`,
  ],
  "getElementsByClassName is live": [
    LIST,
    `const live = document.getElementsByClassName("a"); $("li").className = ""; return live.length`,
  ],
  "a selector names an ancestor": [LIST, `return $("ul").querySelectorAll("#d li").length`],
  ":scope": [LIST, `return [":scope > li", ":scope > ul"].map((s) => $("div").querySelectorAll(s).length)`],
  "sibling selectors": [LIST, `return [all("li ~ li"), all(".a + li, .a")]`],
  "structural selectors": [
    LIST,
    `return ["li:nth-child(odd)", "li:not(.a)", "li:last-child", "ul:has(> .b)", ":is(.b, #x)", '[class~="b"]'].map(all)`,
  ],
  "a selector in a fragment": [
    LIST,
    `const f = new DocumentFragment(); f.append($("ul")); return ["ul > .a", "#d li", ".x li", "[x] li", "* > ul"].map((s) => f.querySelectorAll(s).length)`,
  ],
  "a selector after a change": [
    LIST,
    `const li = $(".b"); const before = li.matches(":last-child"); li.after(li.cloneNode()); return [before, li.matches(":last-child")]`,
  ],
  "selectors of state": [
    '<input required><input disabled><a href="#">a</a><b></b>',
    `return [":enabled", ":disabled", ":required", ":invalid", ":link", ":empty"].map((s) => document.body.querySelectorAll(s).length)`,
  ],
  "rarer selectors of state": [
    '<input readonly placeholder="a">',
    `return [":read-only", ":placeholder-shown"].map((s) => $("input").matches(s))`,
  ],
  "bad selectors": [
    LIST,
    `return ["", "li:selected", "li:eq(1)", "> li", "li >", "#1", "[a!=b]"].map((s) => { try { return all(s); } catch (error) { return error.name; } })`,
  ],
  closest: [
    FORM,
    `return [$("input").closest("form") === $("form"), $("form").closest("form") === $("form"), $("input").closest("p")]`,
  ],
  contains: [
    FORM,
    `return [$("form").contains($("input")), $("form").contains($("form")), $("select").contains($("option")), document.contains($("option"))]`,
  ],
  "a form's siblings": [
    "<i></i><form></form><select></select><b></b>",
    `return [$("form").nextSibling.localName, $("select").previousElementSibling.localName, $("select").nextElementSibling.localName]`,
  ],
  "a form is removed": [
    FORM,
    `$("select").remove(); const left = $("form").length; $("form").remove(); return [left, document.body.innerHTML]`,
  ],
  "classList and dataset": [
    P,
    `const p = $("p"); p.classList.add("a", "b"); p.classList.toggle("a"); p.dataset.userId = 1; return [p.outerHTML, { ...p.dataset }]`,
  ],
  "inline styles": [
    P,
    `Object.assign($("p").style, { backgroundColor: "red", width: 5, margin: "0 auto" }); return $("p").outerHTML`,
  ],
  "a style sheet": ["<style>p { display: none }</style><p></p>", `return getComputedStyle($("p")).display`],
  "a computed colour": ['<p style="color: red"></p>', `return getComputedStyle($("p")).color`],
  "a hidden element has no box": [
    "<p hidden></p><div></div>",
    `return [$("p"), $("div")].map((e) => e.getClientRects().length)`,
  ],
  sizes: [P, `return $("p").offsetHeight > 0`],
  "rows and cells": [
    TABLE,
    `const t = $("table"); return [t.rows.length, t.tBodies.length, t.rows[1].cells[1].textContent, t.rows[1].rowIndex, $("tbody").rows.length]`,
  ],
  "rows leaves out a nested table": [
    "<table><tr><td><table><tr><td>1</td></tr></table></td></tr></table>",
    `return [$("table").rows.length, $("table").tBodies.length, $("tr").cells.length]`,
  ],
  "insertRow and deleteRow": [
    TABLE,
    `const t = $("table"); t.insertRow().insertCell().append("3"); t.deleteRow(1); return t.innerHTML`,
  ],
  "a value is no attribute": [
    FORM,
    `$("input").value = 2; return [$("input").value, $("input").getAttribute("value")]`,
  ],
  "radio buttons": [
    FORM,
    `$("[value=y]").checked = true; return [$("[value=x]").checked, $("input:checked").value, $("form").elements.r.value]`,
  ],
  "a select": [
    FORM,
    `const s = $("select"); const first = [s.value, s.selectedIndex]; s.value = "q"; return [first, s.selectedIndex, all("option:checked"), s.selectedOptions[0].text]`,
  ],
  "new Option": [FORM, `$("select").add(new Option("Text", "v")); return $("select").lastChild.outerHTML`],
  FormData: [
    FORM,
    `return [[...new FormData($("form"))], new FormData($("form"), $("button")).get("go"), String(new URLSearchParams(new FormData($("form"))))]`,
  ],
  "FormData of a multiple select": [
    '<form><select name="s" multiple><option selected>a</option><option>b</option><option selected>c</option></select></form>',
    `return new FormData($("form")).getAll("s")`,
  ],
  "a button submits its form": [
    FORM,
    `const seen = []; $("form").addEventListener("submit", function (e) { e.preventDefault(); seen.push([this === $("form"), e.target === this, e.submitter?.name]); }); $("button").click(); $("form").requestSubmit($("button")); return seen`,
  ],
  "an invalid form is not submitted": [
    "<form><input required><button></button></form>",
    `let count = 0; $("form").onsubmit = () => (count++, false); $("button").click(); $("input").value = "a"; $("button").click(); return count`,
  ],
  "requestSubmit has no submitter": [
    FORM,
    `let by; $("form").onsubmit = (e) => ((by = e.submitter === null), false); $("form").requestSubmit(); return by`,
  ],
  reset: [
    FORM,
    `$("input").value = "2"; $("select").value = "p"; $("form").reset(); return [$("input").value, $("select").value]`,
  ],
  "a click ticks a checkbox": [
    '<label><input type="checkbox">a</label>',
    `const seen = []; for (const type of ["input", "change"]) $("input").addEventListener(type, (e) => seen.push(type, e.target.checked)); $("input").click(); $("label").click(); return seen`,
  ],
  "a disabled button": [
    "<button disabled></button>",
    `let count = 0; $("button").onclick = () => count++; $("button").click(); return count`,
  ],
  "capture and bubble": [
    P,
    `const seen = []; const stop = new AbortController(); for (const target of [window, document, $("p")]) for (const capture of [false, true]) target.addEventListener("click", function (e) { seen.push([capture, this === target, e.currentTarget === target]); }, { capture, signal: stop.signal }); $("p").click(); stop.abort(); return seen`,
  ],
  "once and stopPropagation": [
    LIST,
    `const seen = []; $("li").addEventListener("click", (e) => (seen.push("li"), e.stopPropagation()), { once: true }); $("ul").onclick = function () { seen.push(this.tagName); }; $("li").click(); $("li").click(); return seen`,
  ],
  "the fields of events": [
    "",
    `return [new KeyboardEvent("keydown", { key: "a" }).key, new CustomEvent("x", { detail: 1 }).detail, new MouseEvent("click", { clientX: 2 }).clientX]`,
  ],
  "a handler in an attribute": [
    `<p onclick="this.textContent = 'new'">old</p>`,
    `$("p").click(); return $("p").textContent`,
  ],
  focus: [FORM, `$("input").focus(); return document.activeElement === $("input")`],
  "the window": ["", `return [document.defaultView === window, window === globalThis]`],
  "a custom element": [
    "",
    `customElements.define("x-a", class extends HTMLElement { connectedCallback() { this.textContent = "in"; } }); document.body.innerHTML = "<x-a></x-a>"; return document.body.innerHTML`,
  ],
  "a shadow root": [
    P,
    `$("p").attachShadow({ mode: "open" }).innerHTML = "<b>1</b>"; return [$("b"), $("p").shadowRoot.querySelector("b").outerHTML]`,
  ],
  MutationObserver: [
    P,
    `const seen = []; new MutationObserver((records) => seen.push(records.map((r) => r.type))).observe($("p"), { attributes: true, childList: true }); $("p").id = "a"; $("p").append("b"); await new Promise((done) => setTimeout(done)); return seen`,
  ],
  "an image with a data address": ['<img src="data:image/gif;base64,AAAA">', `return $("img").naturalWidth`],
  "a canvas": ["<canvas></canvas>", `return $("canvas").getContext("2d") !== null`],
};

/** An expression that gives one line for each behaviour. */
export const PROGRAM = `(async () => {
const lines = [];
const $ = (selector) => document.querySelector(selector);
const all = (selector) => [...document.querySelectorAll(selector)].map((element) => element.textContent);
async function show(name, html, behaviour) {
  document.body.innerHTML = html;
  lines.push(JSON.stringify([name, await behaviour().catch((error) => "threw " + error)]));
}
${Object.entries(BEHAVIOURS)
  .map(
    ([name, [html, code]]) =>
      `await show(${JSON.stringify(name)}, ${JSON.stringify(html)}, async () => { ${code} });`,
  )
  .join("\n")}
return lines;
})()`;
