import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { server } from "./solution";

type Config = { host: string; port: number; root: string; timeout: number };

types("build compiles once host, port and root are set, in any order", () => {
  expectType<Config>(server().host("a").port(1).root("/").build());
  expectType<Config>(server().root("/").host("a").port(1).build());
  expectType<Config>(server().port(1).root("/").host("a").build());
  expectType<Config>(server().host("a").root("/").port(1).build());
  expectType<Config>(server().port(1).host("a").root("/").build());
  expectType<Config>(server().root("/").port(1).host("a").build());
});

types("build does not compile while a required field is missing", () => {
  server().host("a").port(1).root("/").build();
  mustNotCompile(() => server().port(1).root("/").build());
  mustNotCompile(() => server().host("a").root("/").build());
  mustNotCompile(() => server().host("a").port(1).build());
  mustNotCompile(() => server().build());
  mustNotCompile(() => server().host("a").host("b").port(1).build());
});

types("timeout can come anywhere, and does not replace a required field", () => {
  server().timeout(5).host("a").port(1).root("/").build();
  server().host("a").timeout(5).port(1).root("/").build();
  server().host("a").port(1).timeout(5).root("/").build();
  server().host("a").port(1).root("/").timeout(5).build();
  mustNotCompile(() => server().timeout(5).port(1).root("/").build());
  mustNotCompile(() => server().host("a").timeout(5).root("/").build());
  mustNotCompile(() => server().host("a").port(1).timeout(5).build());
});

types("Each link keeps the type of its argument", () => {
  server().host("a").port(1).root("/").timeout(5);
  mustNotCompile(() => server().host(1));
  mustNotCompile(() => server().port("80"));
  mustNotCompile(() => server().root(1));
  mustNotCompile(() => server().timeout("5"));
});

behaviour("build gives the fields, with a timeout of 30 unless one is set", () => {
  const plain = server().host("shop.test").port(443).root("/srv/shop").build();
  expect({ ...plain }, "the config").toEqual({ host: "shop.test", port: 443, root: "/srv/shop", timeout: 30 });
  const quick = server().timeout(2).root("/tmp").port(81).host("a.test").build();
  expect({ ...quick }, "the config").toEqual({ host: "a.test", port: 81, root: "/tmp", timeout: 2 });
});

behaviour("0 and an empty string count as values", () => {
  const config = server().host("").port(0).root("").timeout(0).build();
  expect({ ...config }, "the config").toEqual({ host: "", port: 0, root: "", timeout: 0 });
});

behaviour("host leaves its receiver unchanged", () => {
  const base = server().port(80).root("/srv");
  const first = base.host("a.test");
  base.host("b.test");
  expect(first.build().host, "the host of the first of two branches").toBe("a.test");
});

behaviour("port leaves its receiver unchanged", () => {
  const base = server().host("shop.test").root("/srv");
  const first = base.port(80);
  base.port(443);
  expect(first.build().port, "the port of the first of two branches").toBe(80);
});

behaviour("root leaves its receiver unchanged", () => {
  const base = server().host("shop.test").port(80);
  const first = base.root("/a");
  base.root("/b");
  expect(first.build().root, "the root of the first of two branches").toBe("/a");
});

behaviour("timeout leaves its receiver unchanged", () => {
  const base = server().host("shop.test").port(80).root("/srv");
  base.timeout(5);
  expect(base.build().timeout, "the timeout of the builder that timeout(5) was called on").toBe(30);
});
