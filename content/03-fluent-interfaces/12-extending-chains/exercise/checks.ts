import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { copies, Search } from "./solution";

types("The links of Search keep their types", () => {
  expectType<Search>(new Search().word("lamp").price(0, 40).goTo(2));
  mustNotCompile(() => new Search().word("lamp").goTo("2"));
});

types("@copies compiles on a link of another class", () => {
  class Counter {
    count = 0;
    @copies add(amount: number): this { this.count += amount; return this; }
  }
  expectType<number>(new Counter().add(1).count);
});

types("@copies does not compile on a method that returns void", () => {
  mustNotCompile(() => { class Counter { @copies reset(): void {} } });
});

behaviour("Each link returns a changed copy", () => {
  const search = new Search().word("lamp").word("").price(0, 40).goTo(0);
  expect([...search.words], 'words after word("lamp") and word("")').toEqual(["lamp", ""]);
  expect([...search.filters.price], "filters.price after price(0, 40)").toEqual([0, 40]);
  expect(search.page, "page after goTo(0)").toBe(0);
});

behaviour("No link changes its receiver", () => {
  const base = new Search().word("lamp");
  base.goTo(5);
  expect(base.page, "the receiver's page after goTo(5)").toBe(1);
  base.word("red");
  expect([...base.words], 'the receiver\'s words after word("red")').toEqual(["lamp"]);
  base.price(0, 40);
  expect([...base.filters.price], "the receiver's filters.price after price(0, 40)").toEqual([]);
});

behaviour("The copy keeps a subclass and its fields", () => {
  class ShopSearch extends Search {
    shop = "north";
  }
  const original = new ShopSearch();
  original.shop = "south";
  const copy = original.word("lamp");
  expect(copy instanceof ShopSearch, "whether the copy of a subclass of Search has that subclass").toBe(true);
  expect(copy.shop, "a field of the subclass in the copy").toBe("south");
});

behaviour("It works for a class whose constructor needs arguments", () => {
  class Note {
    title: string;
    author: string | undefined = undefined;
    tags: string[] = [];
    constructor(title: string) {
      this.title = title.trim();
    }
    @copies
    tag(...tags: string[]): this {
      this.tags.push(...tags);
      return this;
    }
  }
  const note = new Note("Plan");
  let copy;
  try {
    copy = note.tag("a", "b", "c");
  } catch (error) {
    throw new Error(`A link failed on another class, whose constructor needs an argument. ${error}`, { cause: error });
  }
  expect(copy.title, "a field that the constructor set, in the copy").toBe("Plan");
  expect([...copy.tags], "the three arguments that the link stored").toEqual(["a", "b", "c"]);
  expect("author" in copy, "whether the copy has a field that holds undefined").toBe(true);
  expect([...note.tags], "the receiver's array after the link").toEqual([]);
});
