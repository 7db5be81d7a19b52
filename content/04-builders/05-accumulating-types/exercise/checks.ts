import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { settings } from "./solution";

types("build has one property for each add, with the value's type", () => {
  expectType<{ currency: string }>(settings().add("currency", "GBP").build());
  const three = settings().add("retries", 3).add("open", true).add("ports", [80, 443]).build();
  expectType<{ retries: number; open: boolean; ports: number[] }>(three);
});

types("A setting that was never added cannot be read", () => {
  settings().add("currency", "GBP").build().currency;
  mustNotCompile(() => settings().add("currency", "GBP").build().curency);
});

types("A key cannot be added twice", () => {
  const two = settings().add("retries", 3).add("open", true);
  two.add("currency", "GBP");
  mustNotCompile(() => two.add("retries", 5));
  mustNotCompile(() => two.add("open", "yes"));
});

types("change takes a known key, and a value of that key's type", () => {
  const two = settings().add("retries", 3).add("currency", "GBP");
  expectType<{ retries: number; currency: string }>(two.change("retries", 5).build());
  mustNotCompile(() => two.change("retires", 5));
  mustNotCompile(() => two.change("retries", "five"));
});

behaviour("build gives the latest value of every setting", () => {
  const built = settings().add("retries", 3).add("open", true).change("retries", 0).build();
  expect(built, "the settings").toEqual({ retries: 0, open: true });
  expect(settings().add("theme", "dark").build(), "the settings").toEqual({ theme: "dark" });
});

behaviour("add and change leave their receiver unchanged", () => {
  const base = settings().add("retries", 3);
  base.add("open", true);
  expect(base.build(), "the base, after a branch used add").toEqual({ retries: 3 });
  base.change("retries", 9);
  expect(base.build(), "the base, after a branch used change").toEqual({ retries: 3 });
});
