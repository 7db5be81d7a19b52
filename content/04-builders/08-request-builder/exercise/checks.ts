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
  expect({ ...built.headers }, "the headers").toEqual({});
  expect(built.body, "the body").toBe(undefined);
});

behaviour("Header names are in lower case, and a later value replaces an earlier one", () => {
  const { headers } = request("GET", url).header("accept", "text/html").header("Accept", "text/CSV").build();
  expect({ ...headers }, "the headers").toEqual({ accept: "text/CSV" });
  const emptied = request("GET", url).header("X-Trace", "on").header("Accept", "*/*").header("x-trace", "").build();
  expect({ ...emptied.headers }, "the headers").toEqual({ "x-trace": "", accept: "*/*" });
});

behaviour("Query values are encoded and added to those already there", () => {
  const built = request("GET", `${url}?page=2`).query("item", "salt & pepper").query("item", "#5").build();
  expect([...new URL(built.url).searchParams], `the query read from ${built.url}`).toEqual([
    ["page", "2"],
    ["item", "salt & pepper"],
    ["item", "#5"],
  ]);
});

behaviour("Query names are encoded too, and an empty value is kept", () => {
  const built = request("GET", url).query("size&colour", "1+1=2%").query("note", "").build();
  expect([...new URL(built.url).searchParams], `the query read from ${built.url}`).toEqual([
    ["size&colour", "1+1=2%"],
    ["note", ""],
  ]);
});

behaviour("Each link keeps what the earlier links set", () => {
  for (const built of [
    request("POST", url).body({}).header("accept", "text/csv").query("gift", "yes").build(),
    request("POST", url).query("gift", "yes").header("accept", "text/csv").body({}).build(),
  ]) {
    expect(built.method, "the method").toBe("POST");
    expect(built.url, "the address").toBe(`${url}?gift=yes`);
    expect(built.body, "the body").toBe("{}");
    expect({ ...built.headers }, "the headers").toEqual({ accept: "text/csv", "content-type": "application/json" });
  }
});

behaviour("A body is JSON, and sets the content type", () => {
  const built = request("PUT", url).body({ item: "oil", count: 2 }).build();
  expect(built.method, "the method").toBe("PUT");
  expect(built.body, "the body").toBe('{"item":"oil","count":2}');
  expect({ ...built.headers }, "the headers").toEqual({ "content-type": "application/json" });
});

behaviour("The caller's content type is kept, before or after the body", () => {
  const type = "application/ld+json";
  const before = request("POST", url).header("Content-Type", type).body({}).build();
  expect({ ...before.headers }, "the headers, with header() first,").toEqual({ "content-type": type });
  const after = request("POST", url).body({}).header("Content-Type", type).build();
  expect({ ...after.headers }, "the headers, with body() first,").toEqual({ "content-type": type });
});

behaviour("No link changes its receiver", () => {
  const base = request("POST", url).header("accept", "text/csv");
  base.header("x-trace", "on");
  base.query("gift", "yes");
  base.body({ item: "oil" });
  const built = base.build();
  expect({ ...built.headers }, "the base's headers").toEqual({ accept: "text/csv" });
  expect(built.url, "the base's address").toBe(url);
  expect(built.body, "the base's body").toBe(undefined);
});

behaviour("Editing a built request does not change the builder", () => {
  const base = request("GET", url);
  // An answer may freeze what it builds. Reflect.set does not throw then.
  Reflect.set(base.build().headers, "x-trace", "on");
  Reflect.set(base.build(), "url", "https://other.example/");
  expect({ ...base.build().headers }, "the headers of the next build").toEqual({});
  expect(base.build().url, "the address of the next build").toBe(url);

  const post = request("POST", url).header("content-type", "text/plain").body({});
  Reflect.set(post.build().headers, "x-trace", "on");
  expect({ ...post.build().headers }, "the headers of the next build of a POST").toEqual({
    "content-type": "text/plain",
  });
});
