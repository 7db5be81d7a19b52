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
  mustNotCompile(() => two.change("retries", 5).add("open", false));
});

types("change takes a known key, and a value of that key's type", () => {
  const two = settings().add("retries", 3).add("currency", "GBP");
  expectType<{ retries: number; currency: string }>(two.change("retries", 5).build());
  mustNotCompile(() => two.change("retires", 5));
  mustNotCompile(() => two.change("retries", "five"));
  mustNotCompile(() => two.change("currency", 5));
  mustNotCompile(() => settings().change("retries", 5));
  mustNotCompile(() => two.change("retries", 5).change("retries", "five"));
});

types("add can follow change", () => {
  const built = settings().add("retries", 3).change("retries", 5).add("open", true).build();
  expectType<{ retries: number; open: boolean }>(built);
});

behaviour("build gives the latest value of every setting", () => {
  const built = settings().add("retries", 3).add("open", true).change("retries", 5).build();
  expect({ ...built }, "the settings").toEqual({ retries: 5, open: true });
  expect({ ...settings().add("theme", "dark").build() }, "the settings").toEqual({ theme: "dark" });
});

behaviour("add and change store 0, false, an empty string, null and undefined", () => {
  for (const value of [0, false, "", null, undefined]) {
    const text = value === "" ? '""' : String(value);
    const added = settings().add("note", value).build();
    expect({ ...added }, `the settings after add("note", ${text})`).toEqual({ note: value });
    const changed = settings().add("note", "old" as unknown).change("note", value).build();
    expect({ ...changed }, `the settings after change("note", ${text})`).toEqual({ note: value });
  }
});

behaviour("add and change leave their receiver unchanged", () => {
  const base = settings().add("retries", 3);
  base.add("open", true);
  expect({ ...base.build() }, "the settings of the builder that add was called on").toEqual({ retries: 3 });
  base.change("retries", 9);
  expect({ ...base.build() }, "the settings of the builder that change was called on").toEqual({ retries: 3 });
});
