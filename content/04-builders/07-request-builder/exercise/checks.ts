import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { request } from "./solution";

const url = "https://shop.example/orders";

types("A POST or a PUT takes a body, before or after other links", () => {
  request("POST", url).body({ item: "oil" }).header("a", "1").query("b", "2").build();
  request("PUT", url).header("a", "1").query("b", "2").body({ item: "oil" }).build();
});

types("A GET takes no body, before or after other links", () => {
  request("GET", url).header("a", "1").query("b", "2").build();
  mustNotCompile(() => request("GET", url).body({ item: "oil" }));
  mustNotCompile(() => request("GET", url).header("a", "1").body({ item: "oil" }));
  mustNotCompile(() => request("GET", url).query("b", "2").body({ item: "oil" }));
});

types("The method and the built request are typed", () => {
  expectType<string>(request("GET", url).build().url);
  expectType<string>(request("POST", url).body({}).build().headers["content-type"]!);
  mustNotCompile(() => request("FETCH", url));
});

behaviour("A plain GET has its method and address, and nothing more", () => {
  const built = request("GET", url).build();
  expect(built.method, "the method").toBe("GET");
  expect(built.url, "the address").toBe(url);
  expect(built.headers, "the headers").toEqual({});
  expect(built.body, "the body").toBe(undefined);
});

behaviour("Header names are lowered, and the later value wins", () => {
  const { headers } = request("GET", url).header("accept", "text/html").header("Accept", "text/CSV").build();
  expect(headers, "the headers").toEqual({ accept: "text/CSV" });
});

behaviour("Query values are encoded and added to those already there", () => {
  const built = request("GET", `${url}?page=2`).query("item", "salt & pepper").query("item", "#5").build();
  expect([...new URL(built.url).searchParams], `the query read from ${built.url}`).toEqual([
    ["page", "2"],
    ["item", "salt & pepper"],
    ["item", "#5"],
  ]);
});

behaviour("A body is sent as JSON, and says so", () => {
  const built = request("PUT", url).body({ item: "oil", count: 2 }).build();
  expect(built.method, "the method").toBe("PUT");
  expect(built.body, "the body").toBe('{"item":"oil","count":2}');
  expect(built.headers, "the headers").toEqual({ "content-type": "application/json" });
});

behaviour("The caller's content type wins, before or after the body", () => {
  const type = "application/ld+json";
  const before = request("POST", url).header("Content-Type", type).body({}).build();
  expect(before.headers, "the headers, with header() first").toEqual({ "content-type": type });
  const after = request("POST", url).body({}).header("Content-Type", type).build();
  expect(after.headers, "the headers, with body() first").toEqual({ "content-type": type });
});

behaviour("No link changes its receiver", () => {
  const base = request("POST", url).header("accept", "text/csv");
  base.header("x-trace", "on");
  base.query("gift", "yes");
  base.body({ item: "oil" });
  const built = base.build();
  expect(built.headers, "the base's headers").toEqual({ accept: "text/csv" });
  expect(built.url, "the base's address").toBe(url);
  expect(built.body, "the base's body").toBe(undefined);
});

behaviour("Editing a built request does not reach the builder", () => {
  const base = request("GET", url);
  base.build().headers["x-trace"] = "on";
  expect(base.build().headers, "the headers of the next build").toEqual({});
});
